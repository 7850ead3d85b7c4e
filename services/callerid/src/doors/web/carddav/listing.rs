//! Makes the reply to a PROPFIND or a REPORT, a piece at a time. Lists of cards come from the change feed.

use callerid_contacts::View;
use callerid_contacts::mobile::MobileCard;
use callerid_formats::dav::DAV;
use callerid_model::memory::Reservation;
use callerid_store::{Cursor, Error, Reader};

use super::filter::Filter;
use super::multistatus::{self, element};
use super::place::Place;
use super::properties::{self, Describer};
use super::request::{Question, Subject};
use crate::access::Access;
use crate::refusal::Refusal;

/// A piece ends with the card that takes it past this size, or after so many were looked at.
const PIECE_BYTES: usize = 512 << 10;
const PIECE_CARDS: usize = 1_000;
const GONE: &str = "404 Not Found";

/// A piece of the reply, and what is left to tell.
pub(super) type Piece = (String, Option<Listing>);

pub(super) struct Listing {
    account: String,
    wanted: Option<Vec<(String, String)>>,
    cards: Cards,
    /// That of the request, whose hrefs are kept.
    _memory: Reservation,
}

enum Cards {
    Named(std::vec::IntoIter<String>),
    Feed(Feed),
}

struct Feed {
    cursor: Cursor,
    filter: Filter,
    /// Whether deletions and a token are told too.
    is_sync: bool,
    /// How many more the client takes.
    room: usize,
}

impl Listing {
    /// The first piece, or the element that says why there is none. At the root, `user` chooses the account if it names one.
    pub(super) fn begin(
        reader: &Reader,
        access: &Access,
        user: &str,
        place: Place,
        Question { properties: wanted, subject, limit }: Question,
        memory: Reservation,
    ) -> Result<Result<Piece, &'static str>, Refusal> {
        let named = reader
            .find_account(user)?
            .filter(|it| access.covers(it.id))
            .map(|it| it.name)
            .unwrap_or_default();
        let account = access.line(reader, place.account().unwrap_or(&named))?.name;
        let view = View::of_line(reader, access, &account)?;
        let describer = Describer { view: &view, account: &account, wanted: wanted.as_deref() };
        let feed = |cursor, filter, is_sync| Cards::Feed(Feed { cursor, filter, is_sync, room: limit });
        let (mut text, none) = (multistatus::start(), Cards::Named(Vec::new().into_iter()));
        let cards = match (subject, &place) {
            (Subject::Unsupported(condition), _) => return Ok(Err(condition)),
            (Subject::Place { .. }, Place::Card { id, .. }) => {
                text += &describer.card(&place.href(), &MobileCard::of(view.contact(id)?))?;
                none
            }
            (Subject::Place { has_members }, _) => {
                text += &describer.collection(&place)?;
                let member = match place {
                    Place::Root => Place::Home { account: account.clone() },
                    _ => Place::Book { account: account.clone() },
                };
                if has_members && member != place {
                    text += &describer.collection(&member)?;
                }
                if has_members && member == place {
                    feed(Cursor::default(), Filter::default(), false)
                } else {
                    none
                }
            }
            (Subject::Named(hrefs), _) => Cards::Named(hrefs.into_iter()),
            (Subject::Matching(filter), Place::Book { .. }) => feed(Cursor::default(), filter, false),
            (Subject::Changed(token), Place::Book { .. }) => {
                let is_valid = |cursor: &Cursor| {
                    !matches!(
                        view.follow(&mut cursor.clone(), "", |_, _| Ok(false)),
                        Err(Error::CursorExpired)
                    )
                };
                match properties::cursor(&token).filter(is_valid) {
                    Some(cursor) => feed(cursor, Filter::default(), true),
                    None => return Ok(Err("<D:valid-sync-token/>")),
                }
            }
            _ => return Ok(Err("<D:supported-report/>")),
        };
        let (piece, rest) = Listing { account, wanted, cards, _memory: memory }.go_on(reader, access)?;
        Ok(Ok((text + &piece, rest)))
    }

    /// The next piece.
    pub(super) fn go_on(mut self, reader: &Reader, access: &Access) -> Result<Piece, Refusal> {
        let view = View::of_line(reader, access, &self.account)?;
        let describer = Describer { view: &view, account: &self.account, wanted: self.wanted.as_deref() };
        let mut text = String::new();
        let is_last = match &mut self.cards {
            Cards::Named(hrefs) => named(&describer, hrefs, &mut text)?,
            Cards::Feed(feed) => feed.follow(&describer, &mut text)?,
        };
        Ok(if is_last { (text + multistatus::END, None) } else { (text, Some(self)) })
    }
}

/// Says whether that was all.
fn named(
    describer: &Describer,
    hrefs: &mut std::vec::IntoIter<String>,
    text: &mut String,
) -> Result<bool, Error> {
    for href in hrefs.by_ref().take(PIECE_CARDS) {
        let stored = match Place::at(&href) {
            Some(Place::Card { account, id }) if account == describer.account => {
                describer.view.find_contact(&id)?
            }
            _ => None,
        };
        *text += &match stored {
            Some(stored) => describer.card(&href, &MobileCard::of(stored))?,
            None => multistatus::status(&href, GONE),
        };
        if text.len() > PIECE_BYTES {
            break;
        }
    }
    Ok(hrefs.len() == 0)
}

impl Feed {
    /// Says whether that was all.
    fn follow(&mut self, describer: &Describer, text: &mut String) -> Result<bool, Error> {
        let (mut seen, mut is_cut) = (0, false);
        let has_caught_up = describer.view.follow(&mut self.cursor, "", |changed, living| {
            seen += 1;
            if seen > PIECE_CARDS || text.len() > PIECE_BYTES {
                return Ok::<_, Error>(false);
            }
            let path = describer.path_of(&changed.key);
            let response = match living.map(MobileCard::of) {
                Some(card) if self.filter.accepts(&card.bare) => describer.card(&path, &card)?,
                None if self.is_sync => multistatus::status(&path, GONE),
                _ => return Ok(true),
            };
            is_cut = self.room == 0;
            if !is_cut {
                self.room -= 1;
                *text += &response;
            }
            Ok(!is_cut)
        })?;
        if is_cut {
            *text += &multistatus::status(
                &Place::Book { account: describer.account.into() }.href(),
                "507 Insufficient Storage",
            );
        }
        if self.is_sync && (has_caught_up || is_cut) {
            let cursor = if is_cut { self.cursor.clone() } else { describer.view.latest_cursor()? };
            *text += &element((DAV, "sync-token"), &properties::sync_token(&cursor));
        }
        Ok(has_caught_up || is_cut)
    }
}
