//! Cards that are lists of other cards, as Apple and vCard 4.0 write groups.
//!
//! A member's card counts as if it had the group among its categories. So when a group changes, its members are read again.

use std::collections::{BTreeMap, HashMap, HashSet};

use callerid_model::text::one_line;
use callerid_model::{Contact, Group, limits};
use callerid_store::{GroupCard, Lease, Reader, Result, SyncState, Transaction};

pub(super) struct Groups {
    by_card: BTreeMap<String, GroupCard>,
    /// The names of each UID's groups.
    by_member: HashMap<String, Vec<String>>,
}

/// Whether it is one of SOGo's mailing lists, which are no vCards and make no group.
pub(super) fn is_mailing_list(text: &[u8]) -> bool {
    text.trim_ascii_start().get(..11).is_some_and(|start| start.eq_ignore_ascii_case(b"BEGIN:VLIST"))
}

/// The name and the members, if a card that was read as this contact is a group.
pub(super) fn of(contact: &Contact) -> Option<GroupCard> {
    let values = |name: &'static str| {
        let all = contact
            .properties
            .iter()
            .filter(move |it| it.name.trim_start_matches("X-ADDRESSBOOKSERVER-") == name);
        all.map(|it| it.value.trim())
    };
    values("KIND").any(|kind| kind.eq_ignore_ascii_case("group")).then(|| GroupCard {
        name: one_line(&contact.shown_name().unwrap_or_default()),
        members: values("MEMBER").map(member).collect(),
        ..GroupCard::default()
    })
}

fn member(uid: &str) -> String {
    uid.to_lowercase().replace('\\', "").trim_start_matches("urn:uuid:").into()
}

impl Groups {
    pub(super) fn read(reader: &Reader, lease: Lease) -> Result<Groups> {
        let (all, mut by_member) = (reader.group_cards(lease)?, HashMap::<_, Vec<_>>::new());
        for group in all.iter().filter(|it| Group::validate_name("groups", &it.name).is_ok()) {
            group
                .members
                .iter()
                .for_each(|uid| by_member.entry(uid.clone()).or_default().push(group.name.clone()));
        }
        Ok(Groups { by_card: all.into_iter().map(|it| (it.card.clone(), it)).collect(), by_member })
    }

    pub(super) fn cards(&self) -> impl Iterator<Item = &String> {
        self.by_card.keys()
    }

    pub(super) fn etag(&self, card: &str) -> Option<&String> {
        self.by_card.get(card).map(|it| &it.etag)
    }

    fn names(&self, uid: &str) -> &[String] {
        self.by_member.get(&member(uid)).map_or(&[], Vec::as_slice)
    }

    /// Puts a card's contact into the groups that list it.
    pub(super) fn enrol(&self, contact: &mut Contact, uid: &str) {
        self.withdraw(contact, uid);
        contact.groups.extend_from_slice(self.names(uid));
        contact.groups.truncate(limits::CONTACT_GROUPS);
    }

    /// Takes it out of them, to write its card.
    pub(super) fn withdraw(&self, contact: &mut Contact, uid: &str) {
        let names = self.names(uid);
        contact.groups.retain(|own| !names.iter().any(|name| name.to_lowercase() == own.to_lowercase()));
    }

    /// Saves the cards that are groups now, or are gone. The members concerned lose their etags, and their cards are given.
    pub(super) fn save(
        &self,
        transaction: &Transaction,
        lease: Lease,
        news: &[(String, Option<GroupCard>)],
    ) -> Result<Vec<String>> {
        let mut concerned = HashSet::new();
        for (card, new) in news {
            let old = self.by_card.get(card);
            let [before, after] = [old, new.as_ref()].map(|group| {
                HashSet::<_>::from_iter(
                    group.into_iter().flat_map(|it| it.members.iter().map(move |uid| (uid, &it.name))),
                )
            });
            concerned.extend(before.symmetric_difference(&after).map(|(uid, _)| *uid));
            transaction.put_group_card(lease, card, new.as_ref())?;
        }
        let states = if concerned.is_empty() { Vec::new() } else { transaction.sync_states(lease)? };
        let outdate = |state: SyncState| {
            let state = SyncState { etag: String::new(), ..state };
            transaction.put_sync_state(lease, &state).map(|()| state.card)
        };
        states.into_iter().filter(|state| concerned.contains(&member(&state.uid))).map(outdate).collect()
    }
}
