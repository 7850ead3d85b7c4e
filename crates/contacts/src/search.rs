//! Search as a dial pad wants it: the best ways to match first, each person once, and the number that was meant.

use std::ops::ControlFlow::{self, Continue};
use std::sync::Arc;

use callerid_model::search::{Matched, Order, Selector, Terms};
use callerid_model::{Person, Phone};
use callerid_store::{Error, Listing, Position};

use crate::view::View;

/// What is looked for.
pub struct Search<'a> {
    /// What has been typed so far.
    pub text: &'a str,
    /// What else must hold.
    pub filter: Selector,
    /// The order of those who match in one way.
    pub order: Order,
    /// The last one of the page before.
    pub after: Option<(Matched, Position)>,
}

/// Somebody who matches.
pub struct Found {
    /// Who.
    pub person: Arc<Person>,
    /// The best way in which they do.
    pub matched: Matched,
    /// The number that has the digits that were typed, or else the one to call first.
    pub phone: Option<Phone>,
    /// Where they stand among those who match in that way.
    pub position: Position,
}

impl View<'_> {
    /// Visits the persons that a search finds, best first, until `visit` breaks off.
    pub fn search<E: From<Error>>(
        &self,
        search: Search,
        mut visit: impl FnMut(Found) -> Result<ControlFlow<()>, E>,
    ) -> Result<(), E> {
        let Search { text, filter, order, mut after } = search;
        let ways = Selector::ranked(text).map_err(Error::from)?.into_iter();
        let ways =
            Vec::from_iter(ways.map(|(matched, it)| (matched, Selector::All(vec![it, filter.clone()]))));
        let first = after.as_ref().map_or(0, |(last, _)| ways.partition_point(|(matched, _)| matched < last));
        let mut flow = Continue(());
        for (index, (matched, selector)) in ways.iter().enumerate().skip(first) {
            let listing =
                Listing { selector: selector.clone(), order, after: after.take().map(|(_, it)| it) };
            self.persons().list(&listing, |person, position| {
                let contacts =
                    person.members.iter().map(|it| self.contact(&it.key)).collect::<Result<Vec<_>, _>>()?;
                let mut terms = contacts.iter().map(|it| Terms::of(&it.contact, it.book));
                if index == 0 || !terms.any(|terms| ways[..index].iter().any(|(_, it)| it.accepts(&terms))) {
                    let lines = contacts.iter().flat_map(|it| it.contact.lines());
                    let best = lines
                        .min_by_key(|it| (!selector.finds_digits(&Terms::of_line(it)), !it.primary, it.fax));
                    flow = visit(Found { person, matched: *matched, phone: best.cloned(), position })?;
                }
                Ok::<_, E>(flow)
            })?;
            if flow.is_break() {
                break;
            }
        }
        Ok(())
    }
}
