//! Monitors, which listen to a PBX and report its calls.

use jiff::Timestamp;

use crate::record::record;
use crate::{AccountId, Invalid, Remote};

record! {
    /// What follows the calls of one PBX.
    pub struct Monitor {
        /// Unique among monitors.
        pub name: String,
        /// Where the PBX is.
        pub remote: Remote,
        /// The accounts whose calls it may report, if not all.
        pub accounts: Option<Vec<AccountId>>,
    }
}

record! {
    /// How a monitor is doing.
    pub struct MonitorHealth {
        /// Whether it follows its PBX.
        pub is_connected: bool,
        /// Since when it has, or has not.
        pub since: Option<Timestamp>,
        /// Why it is not connected, or why it last could not report a call.
        pub error: String,
    }
}

impl Monitor {
    /// Refuses a monitor that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("monitor", &self.name)?;
        self.remote.validate()
    }
}
