//! The parts of a contact that a file may have no room for.

use serde::{Deserialize, Serialize};

use super::Contact;

/// Fields that go together. Where a file cannot speak of one, an import leaves it as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "each is documented as a field")]
#[rustfmt::skip]
pub enum Topic { Lines, Emails, Addresses, Websites, Chats, Keys, Organizations, Dates, Notes, Properties }

impl Topic {
    /// Every topic.
    pub const ALL: [Topic; 10] = {
        use Topic::*;
        [Lines, Emails, Addresses, Websites, Chats, Keys, Organizations, Dates, Notes, Properties]
    };

    /// Gives a contact what another has of this.
    pub fn copy(self, from: &Contact, to: &mut Contact) {
        match self {
            Topic::Lines => (to.phones, to.sip_addresses) = (from.phones.clone(), from.sip_addresses.clone()),
            Topic::Emails => to.emails.clone_from(&from.emails),
            Topic::Addresses => to.addresses.clone_from(&from.addresses),
            Topic::Websites => to.websites.clone_from(&from.websites),
            Topic::Chats => to.chats.clone_from(&from.chats),
            Topic::Keys => to.keys.clone_from(&from.keys),
            Topic::Organizations => to.organizations.clone_from(&from.organizations),
            Topic::Dates => (to.birthday, to.dates) = (from.birthday.clone(), from.dates.clone()),
            Topic::Notes => to.notes.clone_from(&from.notes),
            Topic::Properties => to.properties.extend(Vec::from_iter(
                from.properties.iter().filter(|it| !to.properties.contains(it)).cloned(),
            )),
        }
    }
}
