//! Lets a client change what it has read without undoing what others have written since.

use callerid_model::text::excerpt;

use super::Refusal;
use crate::refusal::Kind;

/// Refuses a write unless it finds the settings that it expects. What does not exist is an empty message.
///
/// Both are as the API shows them, without counts and state. So no comparison tells of a secret.
pub(super) fn check<M: Default + PartialEq>(
    noun: &str,
    name: &str,
    expected: Option<M>,
    found: Option<M>,
) -> Result<(), Refusal> {
    let Some(expected) = expected else { return Ok(()) };
    let what = match found {
        None if expected == M::default() => return Ok(()),
        Some(found) if found == expected => return Ok(()),
        None => "removed",
        Some(_) if expected == M::default() => "made",
        Some(_) => "changed",
    };
    let message = format!(
        "someone else has {what} the {noun} {} meanwhile; look at it again, and then make your change",
        excerpt(name)
    );
    Err(Refusal::new(Kind::Aborted, "STALE_VERSION", message))
}
