<?xml version="1.0" encoding="iso-8859-1"?>
<phonebooks><phonebook name="Telefonbuch">
<contact><category>1</category><person><realName>Jürgen &amp; Söhne</realName></person>
<telephony nid="4"><number type="work" prio="1" id="0">030 23125010</number><number type="fax_work" id="1"/>
<number type="intern" id="2">**41</number><number type="home" id="3">j@voip.example</number></telephony>
<mod_time>1476188984</mod_time><uniqueid>2</uniqueid></contact>
</phonebook></phonebooks>
