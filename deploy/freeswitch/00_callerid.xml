<!-- Names and screens calls with callerid, and tells it how they end. For dialplan/public, where it has to come first.
     It needs mod_curl. A call waits for callerid for a second at most. -->
<include>
  <extension name="callerid-ask" continue="true">
    <condition>
      <action application="set" inline="true" data="callerid_server=http://127.0.0.1:8051"/>
      <!-- Put your token after key= once the database has one. -->
      <action application="set" inline="true" data="callerid_call=key=&amp;call_id=${uuid}&amp;called_number=${url_encode(${destination_number})}"/>
      <action application="set" inline="true" data="callerid_reply=${curl(${callerid_server}/ring?${callerid_call}&amp;verdict=1&amp;verification=${url_encode(${sip_verstat}.${sip_verstat_detailed})}&amp;name_presentation=${privacy_hide_name}&amp;number_presentation=${privacy_hide_number}&amp;number=${url_encode(${caller_id_number})}&amp;name=${url_encode(${caller_id_name})} connect-timeout 1 timeout 1)}"/>
      <!-- The backslashes keep a variable through the two expansions of set. A menu or a mailbox answers the caller's own channel,
           so only the answer of a channel that was dialled counts. -->
      <action application="set" inline="true" data="api_hangup_hook=bgapi curl ${callerid_server}/ended?${callerid_call}&amp;cause=\\\${hangup_cause_q850} timeout 5"/>
      <action application="export" data="nolocal:api_on_answer=bgapi curl ${callerid_server}/answered?${callerid_call} timeout 5"/>
    </condition>
  </extension>

  <extension name="callerid-name" continue="true">
    <condition field="${callerid_reply}" expression="^[a-z]+\|[^|]*\|(.+)$">
      <action application="set" data="effective_caller_id_name=$1"/>
    </condition>
  </extension>

  <extension name="callerid-silence" continue="true">
    <condition field="${callerid_reply}" expression="^silence\|">
      <action application="export" data="alert_info=&lt;http://127.0.0.1&gt;;info=silent"/>
    </condition>
  </extension>

  <extension name="callerid-voicemail">
    <condition field="${callerid_reply}" expression="^voicemail\|([^|@]+)@([^|]+)\|">
      <action application="answer"/>
      <action application="voicemail" data="default $2 $1"/>
    </condition>
  </extension>

  <extension name="callerid-busy">
    <condition field="${callerid_reply}" expression="^(busy|voicemail)\|">
      <action application="hangup" data="USER_BUSY"/>
    </condition>
  </extension>

  <extension name="callerid-unreachable">
    <condition field="${callerid_reply}" expression="^(unreachable|ignore)\|">
      <action application="hangup" data="SUBSCRIBER_ABSENT"/>
    </condition>
  </extension>

  <extension name="callerid-decline">
    <condition field="${callerid_reply}" expression="^decline\|">
      <action application="hangup" data="CALL_REJECTED"/>
    </condition>
  </extension>
</include>
