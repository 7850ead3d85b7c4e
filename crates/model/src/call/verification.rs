//! What STIR/SHAKEN says of a caller's number.

use serde::{Deserialize, Serialize};

/// Whether the network has checked that the number is the caller's own. The log stores only whether that failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "bool", into = "bool")]
pub enum Verification {
    /// The network does not say.
    #[default]
    Unknown,
    /// It is.
    Passed,
    /// It may be forged.
    Failed,
}

/// Parts of the words for a signature that is there and is bad. One that is missing, or whose certificate the PBX could
/// not fetch, says nothing about the caller.
const FAILURES: [&str; 10] = [
    "failed",
    "mismatch",
    "signature_validation",
    "cert_not_trusted",
    "cert_contents_invalid",
    "cert_date_failure",
    "cert_no_",
    "range_error",
    "invalid_or_no_",
    "invalid_header",
];

impl Verification {
    /// What a `verstat` value says, or Asterisk's `STIR_SHAKEN(0,verify_result)`. Only a failure changes an answer, so
    /// nothing else is read.
    pub fn of_verstat(verstat: &str) -> Verification {
        let verstat = verstat.to_ascii_lowercase();
        FAILURES.iter().any(|word| verstat.contains(word)).into()
    }

    /// Whether the number may be forged.
    pub fn has_failed(self) -> bool {
        self == Verification::Failed
    }

    /// This, or if it is unknown, another.
    pub fn or(self, other: Verification) -> Verification {
        if self == Verification::Unknown { other } else { self }
    }

    /// What the log keeps of it.
    pub fn as_logged(self) -> Verification {
        self.has_failed().into()
    }
}

/// From whether it has failed.
impl From<bool> for Verification {
    fn from(has_failed: bool) -> Verification {
        if has_failed { Verification::Failed } else { Verification::Unknown }
    }
}

impl From<Verification> for bool {
    fn from(verification: Verification) -> bool {
        verification.has_failed()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Presentation;

    #[test]
    fn a_bad_signature_fails_and_a_missing_one_does_not() {
        for word in [
            "TN-Validation-Failed-A",
            "Signature failed",
            "Verification mismatch",
            "signature_validation",
            "cid_orig_tn_mismatch",
        ] {
            assert!(Verification::of_verstat(word).has_failed(), "{word}");
        }
        for word in [
            "No-TN-Validation",
            "Verification not present",
            "success",
            "missing_identity_hdr",
            "cert_retrieval_failure",
            "",
        ] {
            assert!(!Verification::of_verstat(word).has_failed(), "{word}");
        }
    }

    #[test]
    fn it_is_stored_as_it_was_released() {
        for (stored, verification) in [(true, Verification::Failed), (false, Verification::Unknown)] {
            let json = serde_json::json!(Presentation { verification, ..Presentation::default() });
            assert_eq!(json["failed_verification"], stored);
            assert_eq!(serde_json::from_value::<Presentation>(json).unwrap().verification, verification);
        }
    }
}
