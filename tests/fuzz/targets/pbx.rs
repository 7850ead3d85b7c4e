//! The parts of the service's `pbx` module that need no server.

#[path = "../../../services/callerid/src/doors/pbx/line.rs"]
mod line;
#[path = "../../../services/callerid/src/doors/pbx/query.rs"]
mod query;

#[allow(unused_imports, reason = "each target uses some")]
pub(crate) use self::line::{NAME_BYTES, Style};
pub(crate) use self::query::{Query, text};
