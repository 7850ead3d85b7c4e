//! What a door says of a caller, and whether that is right.

use callerid_api::v1::{self, Action};

use crate::traffic::Caller;

/// The server cuts a name for a PBX, but never to less: 79 bytes, less part of a character and a space.
const SHORTEST_CUT: usize = 75;

#[derive(Default)]
pub(crate) struct Answer {
    /// Empty for a stranger, and absent where the door has no way to say.
    pub(crate) title: Option<String>,
    /// Whether the title was made safe for a PBX, which replaces some signs and may cut it.
    pub(crate) is_escaped: bool,
    /// Absent at a door that gives no verdict.
    pub(crate) action: Option<Action>,
    pub(crate) incomplete: bool,
}

impl Answer {
    pub(super) fn new(caller: Option<v1::Caller>, verdict: Option<v1::Verdict>, incomplete: bool) -> Answer {
        let title = caller.filter(|it| it.source() != v1::Source::Number).map(|it| it.title);
        let action = Some(verdict.unwrap_or_default().action());
        Answer { title: Some(title.unwrap_or_default()), is_escaped: false, action, incomplete }
    }

    /// From a door for PBXs, which has a word for the verdict.
    pub(super) fn of_pbx(title: Option<String>, verdict: &str) -> Answer {
        let action = Some(action_named(verdict).unwrap_or(Action::Unspecified));
        Answer { title, is_escaped: true, action, incomplete: false }
    }

    /// Whether the call gets to a phone, where it can be answered.
    pub(super) fn lets_through(&self) -> bool {
        matches!(self.action, Some(Action::Ring | Action::Silence))
    }

    /// What is wrong with it. One that owns up to being incomplete may lack the name and let a blocked caller
    /// through, but never has another name.
    pub(crate) fn fault(&self, Caller { number, title, action, .. }: &Caller) -> Option<String> {
        if let (Some(shown), Some(title)) = (&self.title, title)
            && shown != title
            && !(self.incomplete && shown.is_empty())
            && !(self.is_escaped && is_escaped_form(shown, title))
        {
            return Some(format!("{number:?} was shown as {shown:?}, not as {title:?}"));
        }
        let (given, action) = self.action.zip(*action).filter(|(given, action)| given != action)?;
        let is_excused = self.incomplete && given == Action::Ring;
        (!is_excused).then(|| format!("{number:?} got the verdict {}, not {}", word(given), word(action)))
    }
}

impl From<v1::LookupResponse> for Answer {
    fn from(response: v1::LookupResponse) -> Answer {
        Answer::new(response.caller, response.verdict, response.incomplete)
    }
}

/// Whether they differ in no letter or digit, as far as the shown one goes.
fn is_escaped_form(shown: &str, title: &str) -> bool {
    let [kept, whole] = [shown, title].map(|it| it.replace(|c: char| !c.is_alphanumeric(), ""));
    !kept.is_empty() && (kept == whole || (shown.len() >= SHORTEST_CUT && whole.starts_with(&kept)))
}

/// The verdict that has this word, such as `busy`.
pub(crate) fn action_named(word: &str) -> Option<Action> {
    Action::from_str_name(&format!("ACTION_{}", word.to_ascii_uppercase()))
        .filter(|it| *it != Action::Unspecified)
}

fn word(action: Action) -> String {
    action.as_str_name().trim_start_matches("ACTION_").to_ascii_lowercase()
}
