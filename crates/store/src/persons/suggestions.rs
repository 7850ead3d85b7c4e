//! Persons who may be the same human, but are not joined by themselves.

use std::ops::ControlFlow;
use std::sync::Arc;

use callerid_model::search::{Facet, Order};
use callerid_model::text::name_key;
use callerid_model::{Fit, Person};

use super::Persons;
use crate::contact_index::ContactIndex;
use crate::number_keys::CROWD;
use crate::{Error, Listing, Result};

/// The most suggestions for one person.
const LIMIT: usize = 10;
/// How many of a contact's numbers, and of its e-mail addresses, are asked about.
const WAYS: usize = 20;

/// Someone who may be the same human as a person.
#[derive(Clone, Debug)]
pub struct Suggestion {
    /// Who.
    pub person: Arc<Person>,
    /// Why.
    pub likeness: Likeness,
}

/// What two persons have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likeness {
    /// Their names agree.
    Name,
    /// They share a number or SIP address.
    Number,
    /// They share an e-mail address.
    Email,
}

impl Persons<'_> {
    /// Those who have a name, number or address of this person's, unless they were separated from it.
    pub fn suggestions(&self, person: &Person) -> Result<Vec<Suggestion>> {
        let (mut found, mut apart) = (Vec::new(), Vec::new());
        for member in &person.members {
            apart.extend(self.reader.by_hand(member.id, self.books)?.into_iter().map(|(other, _)| other));
            let Some(contact) = self.reader.contact(member.id)?.map(|it| it.contact) else { continue };
            let name = member.summary.name.iter().map(|name| (Facet::Name(name_key(name)), Likeness::Name));
            let emails = contact
                .emails
                .iter()
                .take(WAYS)
                .map(|email| (Facet::Email(email.value.clone()), Likeness::Email));
            for (facet, likeness) in name.chain(emails) {
                let enough = found.len() + person.members.len() + LIMIT;
                self.list(
                    &Listing { selector: facet.into(), order: Order::Given, after: None },
                    |person, _| {
                        found.push(Suggestion { person, likeness });
                        Ok::<_, Error>(if found.len() < enough {
                            ControlFlow::Continue(())
                        } else {
                            ControlFlow::Break(())
                        })
                    },
                )?;
            }
            for line in contact.lines().take(WAYS) {
                let mut hits = self.aggregator.hits(&line.number(), CROWD)?;
                hits.retain(|hit| matches!(hit.fit, Fit::SameExtension | Fit::Exact));
                hits.sort_by(|a, b| {
                    (&a.person.summary.name, a.contact).cmp(&(&b.person.summary.name, b.contact))
                });
                found.extend(
                    hits.into_iter().map(|hit| Suggestion { person: hit.person, likeness: Likeness::Number }),
                );
            }
        }
        let mut seen = std::collections::HashSet::from([person.lookup_key().to_owned()]);
        found.retain(|it| {
            !apart.iter().any(|id| it.person.has(*id)) && seen.insert(it.person.lookup_key().to_owned())
        });
        found.truncate(LIMIT);
        Ok(found)
    }
}
