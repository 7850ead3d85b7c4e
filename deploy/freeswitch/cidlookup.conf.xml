<!-- Names only, for those who use mod_cidlookup already. For autoload_configs. The key may stay empty while the database has no token. -->
<configuration name="cidlookup.conf" description="Names from callerid">
  <settings>
    <param name="url" value="http://127.0.0.1:8051/ring?key=&amp;number=${caller_id_number}"/>
    <!-- callerid has a cache that is never stale, and an apostrophe in a name breaks this one. -->
    <param name="cache" value="false"/>
  </settings>
</configuration>
