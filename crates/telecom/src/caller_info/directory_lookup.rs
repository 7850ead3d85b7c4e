//! The directories of one call: which are asked, whose name wins, and whether to wait.

use std::sync::Arc;

use callerid_directory::{DisclosedNumber, is_name};
use callerid_model::{Direction, Finding};
use futures_util::future::select_all;
use tokio::sync::watch;

use crate::call::Call;
use crate::directories::{Age, Link, Standing};
use crate::trail::{Stage, Trail};

pub(crate) struct DirectoryLookup {
    disclosed: DisclosedNumber,
    /// The free ones by priority, then the paid ones.
    sources: Vec<Source>,
    /// Whether a rule could turn on the caller's being a stranger.
    needs_trust: bool,
}

struct Source {
    link: Arc<Link>,
    standing: Standing,
    news: Option<watch::Receiver<Standing>>,
}

/// Whether a trusted directory knows the caller.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Trust {
    Known,
    Unknown,
    /// One has not said.
    Undecided,
}

impl DirectoryLookup {
    /// Only outside calls are verified, so an extension that failed that is forged.
    pub(crate) fn disclosed(call: &Call) -> Option<DisclosedNumber> {
        DisclosedNumber::of(&call.presented()?.number)
            .filter(|it| !(it.is_internal() && call.verification.has_failed()))
    }

    /// For a caller whom the books are known not to have. `None` if there is nothing to ask about.
    pub(crate) fn begin(call: &Call) -> Option<DirectoryLookup> {
        let (party, disclosed) = (call.presented()?, DirectoryLookup::disclosed(call)?);
        let source = |link: &Arc<Link>| {
            let spared = disclosed.withheld_from(&link.directory).or(match link.directory.paid {
                _ if call.is_relayed && link.is_relay() => Some("the question comes from another callerid"),
                true if call.is_free_only => Some("it is paid, and the request is for free ones only"),
                // Its answer is remembered for every call, so it cannot be asked for less than it knows.
                _ if call.is_free_only && link.is_relay() => Some("it may ask a paid one in turn"),
                true if party.cnap.as_ref().is_some_and(|name| is_name(name, &disclosed)) => {
                    Some("it is paid, and the network sent a name")
                }
                true if call.direction == Direction::Outgoing => Some("it is paid, and the call is outgoing"),
                _ => None,
            });
            Source {
                link: link.clone(),
                standing: spared.map_or(Standing::Unasked, Standing::Spared),
                news: None,
            }
        };
        let sources = call.line.directories.iter().map(source).collect();
        let mut lookup = DirectoryLookup { disclosed, sources, needs_trust: call.has_rules() };
        lookup.advance();
        Some(lookup)
    }

    /// Takes in the news, and asks each directory whose turn has come.
    fn advance(&mut self) {
        let mut all_miss = true;
        for source in &mut self.sources {
            if let Some(news) = &mut source.news {
                let has_ended = news.has_changed().is_err();
                source.standing = news.borrow_and_update().clone();
                source.news.take_if(|_| has_ended);
            }
            let is_paid = source.link.directory.paid;
            match source.standing {
                Standing::Unasked if all_miss || !is_paid => {
                    (source.standing, source.news) = source.link.ask(&self.disclosed)
                }
                Standing::Waiting if source.news.is_none() => {
                    source.standing = Standing::Failed("its request was lost".into())
                }
                _ => {}
            }
            // A free one that fails has not missed, and may know the caller. A paid one gives way to the next.
            all_miss &= match &source.standing {
                Standing::Answered(answer, _) => !answer.finding.is_hit(),
                Standing::Failed(_) => is_paid,
                Standing::Spared(_) => true,
                Standing::Unasked | Standing::Waiting => false,
            };
        }
    }

    /// Waits for the next news, unless none can come that matters.
    pub(crate) async fn next(&mut self) -> bool {
        if !self.is_open() {
            return false;
        }
        select_all(self.sources.iter_mut().flat_map(|it| &mut it.news).map(|news| Box::pin(news.changed())))
            .await
            .0
            .ok();
        self.advance();
        true
    }

    /// The directories whose word could change the name or the verdict.
    fn deciding(&self) -> impl Iterator<Item = &Source> {
        let winner = self.sources.iter().position(|it| it.hit().is_some()).unwrap_or(usize::MAX);
        let lacks_trust = self.needs_trust && self.trust() == Trust::Undecided;
        let decides = move |(place, it): &(usize, &Source)| {
            *place <= winner || (lacks_trust && it.link.directory.trusted)
        };
        self.sources.iter().enumerate().filter(decides).map(|(_, source)| source)
    }

    /// Whether an answer is worth waiting for. A photo or a refresh is not.
    pub(crate) fn is_awaited(&self) -> bool {
        self.deciding().any(|it| matches!(it.standing, Standing::Waiting))
    }

    /// Whether anything better may yet come.
    pub(crate) fn is_open(&self) -> bool {
        self.deciding().any(|it| it.news.is_some())
    }

    pub(crate) fn is_incomplete(&self) -> bool {
        self.deciding().any(Source::is_silent)
    }

    /// The directory that names the caller, with what it says.
    pub(crate) fn winner(&self) -> Option<(&str, &Finding)> {
        self.sources.iter().find_map(|it| Some((&*it.link.directory.name, it.hit()?)))
    }

    /// The town that one gave for want of a name.
    pub(crate) fn location(&self) -> Option<&str> {
        self.sources.iter().filter_map(Source::finding).map(|it| &*it.location).find(|it| !it.is_empty())
    }

    pub(crate) fn trust(&self) -> Trust {
        let mut trusted = self.sources.iter().filter(|it| it.link.directory.trusted);
        let is_named = self.winner().is_some();
        if trusted.clone().any(|it| it.hit().is_some()) {
            Trust::Known
        } else if trusted.any(|it| it.is_silent() || (matches!(it.standing, Standing::Unasked) && !is_named))
        {
            Trust::Undecided
        } else {
            Trust::Unknown
        }
    }

    pub(crate) fn explain(&self, trail: &mut Trail) {
        if !trail.is_wanted() {
            return;
        }
        for Source { link, standing, .. } in &self.sources {
            let text = match standing {
                Standing::Unasked => "is not asked: it is paid, and not all before it have missed".into(),
                Standing::Spared(why) => format!("is not asked: {why}"),
                Standing::Waiting => "has not answered yet; its request runs on".into(),
                Standing::Failed(why) => format!("failed: {why}"),
                Standing::Answered(answer, age) => {
                    let Finding { name, location, .. } = &answer.finding;
                    let said = match (&**name, &**location) {
                        ("", "") => "has no name".into(),
                        ("", place) => format!("has only the place {place:?}"),
                        (name, _) => format!("has {name:?}"),
                    };
                    said + match age {
                        Age::New => "",
                        Age::Remembered => ", as is remembered",
                        Age::Expired => ", which has expired lately and is shown until it is refreshed",
                    }
                }
            };
            trail.note(Stage::Directory, format_args!("{:?} {text}", link.directory.name));
        }
    }
}

impl Source {
    fn finding(&self) -> Option<&Finding> {
        if let Standing::Answered(answer, _) = &self.standing { Some(&answer.finding) } else { None }
    }

    fn hit(&self) -> Option<&Finding> {
        self.finding().filter(|it| it.is_hit())
    }

    /// Whether it was asked, and has not said.
    fn is_silent(&self) -> bool {
        matches!(self.standing, Standing::Waiting | Standing::Failed(_))
    }
}
