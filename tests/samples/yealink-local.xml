<?xml version="1.0" encoding="utf-8"?>
<root_group><group display_name="All Contacts"/></root_group>
<root_contact>
<contact display_name="Zoë Käfer" office_number="2025550143" mobile_number="" other_number="201" line="-1" group_id_name="All Contacts"/>
</root_contact>
