//! What a contact must not be.

use std::collections::HashSet;

use super::{Contact, CustomValue, Detail};
use crate::{Action, Group, Invalid, limits};

impl Contact {
    /// Refuses a contact that is past a limit or makes no sense.
    pub fn validate(&self) -> Result<(), Invalid> {
        texts("name", self.name.parts())?;
        Invalid::if_longer(
            "source_id",
            self.source_id.as_deref().unwrap_or_default(),
            limits::SOURCE_ID_BYTES,
        )?;
        texts("ringtone", [self.flags.ringtone.as_str()])?;
        list("phones", &self.phones, |it| [&it.text, &it.label])?;
        list("sip_addresses", &self.sip_addresses, |it| [&it.text, &it.label])?;
        list("emails", &self.emails, detail)?;
        list("addresses", &self.addresses, |it| it.parts().into_iter().chain([it.label.as_str()]))?;
        list("websites", &self.websites, detail)?;
        list("chats", &self.chats, |it| [&it.service, &it.address, &it.label])?;
        list("keys", &self.keys, |it| [&it.label])?;
        list("organizations", &self.organizations, |it| {
            [&it.name, &it.job_title].into_iter().chain(&it.units)
        })?;
        list("dates", &self.dates, |it| [&it.label])?;
        texts("birthday", self.birthday.iter().map(|it| &it.label))?;
        list("properties", &self.properties, |it| [&it.group, &it.name])?;
        for it in &self.organizations {
            Invalid::if_more("organizations", &it.units, limits::UNITS)?;
        }
        for it in &self.properties {
            let bytes = it.parameters.iter().map(|(name, value)| name.len() + value.len() + 2).sum();
            Invalid::if_over("properties", bytes, limits::PARAMETER_BYTES, "bytes of parameters")?;
        }
        self.keys.iter().try_for_each(|key| Invalid::if_longer("keys", &key.value, limits::LONG_BYTES))?;
        Invalid::if_longer("notes", &self.notes, limits::LONG_BYTES)?;
        Invalid::if_more("groups", &self.groups, limits::CONTACT_GROUPS)?;
        self.groups.iter().try_for_each(|name| Group::validate_name("groups", name))?;

        let dates =
            self.birthday.iter().map(|it| ("birthday", it)).chain(self.dates.iter().map(|it| ("dates", it)));
        for (field, date) in dates {
            Invalid::unless(
                date.is_real(),
                field,
                &format!("{}-{}-{}", date.year, date.month, date.day),
                "a date",
            )?;
        }
        if self.flags.block.as_ref().is_some_and(|block| block.action == Action::Ring) {
            return Err(Invalid::new("block", "cannot have the action ring; remove the block instead"));
        }
        self.validate_custom_fields()
    }

    fn validate_custom_fields(&self) -> Result<(), Invalid> {
        const FIELD: &str = "custom_fields";
        Invalid::if_more(FIELD, &self.custom_fields, limits::CUSTOM_FIELDS)?;
        let mut names = HashSet::new();
        for field in &self.custom_fields {
            texts(FIELD, [&field.name].into_iter().chain(field.link().and_then(|link| link.field.as_ref())))?;
            let is_new = !field.name.trim().is_empty() && names.insert(field.name.to_lowercase());
            Invalid::unless(is_new, FIELD, &field.name, "a name that no other field of the contact has")?;
            match &field.value {
                CustomValue::Text(text) => Invalid::if_longer(FIELD, text, limits::LONG_BYTES)?,
                CustomValue::Binary(bytes) => {
                    Invalid::if_over(FIELD, bytes.len(), limits::LONG_BYTES, "bytes")?
                }
                CustomValue::Link(_) => {}
            }
        }
        Ok(())
    }
}

fn detail(detail: &Detail) -> [&String; 2] {
    [&detail.value, &detail.label]
}

fn list<'a, T, I>(field: &'static str, items: &'a [T], parts: impl Fn(&'a T) -> I) -> Result<(), Invalid>
where
    I: IntoIterator<Item: AsRef<str>>,
{
    Invalid::if_more(field, items, limits::CONTACT_LIST)?;
    texts(field, items.iter().flat_map(parts))
}

fn texts(field: &'static str, texts: impl IntoIterator<Item: AsRef<str>>) -> Result<(), Invalid> {
    texts.into_iter().try_for_each(|text| Invalid::if_longer(field, text.as_ref(), limits::TEXT_BYTES))
}
