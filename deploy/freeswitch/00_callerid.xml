<!-- For dialplan/public, where it has to come first. -->
<include>
  <extension name="callerid" continue="true">
    <!-- mod_cidlookup sends only the digits, so a withheld number has to be kept from it here. -->
    <condition field="${privacy_hide_number}" expression="^true$" break="on-true"/>
    <!-- On a miss the module answers UNKNOWN, and the trunk's name stays. -->
    <condition field="${cidlookup(${caller_id_number})}" expression="^(?!UNKNOWN$|-ERR)(.+)$">
      <action application="set" data="effective_caller_id_name=$1"/>
    </condition>
  </extension>
</include>
