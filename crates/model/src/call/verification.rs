//! What STIR/SHAKEN says of a caller's number.

use callerid_number::Handle;
use serde::{Deserialize, Serialize};

/// Whether the network has checked that the number is the caller's own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Stored", into = "Stored")]
pub enum Verification {
    /// The network does not say.
    #[default]
    Unknown,
    /// The call's signature is good.
    Passed(Option<Attestation>),
    /// It may be forged.
    Failed,
}

/// How much the carrier that signed a call vouches for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Attestation {
    /// It knows the caller, and that the number is theirs.
    A,
    /// It knows the caller, but not whose the number is.
    B,
    /// It only passed the call on.
    C,
}

/// Parts of the words for a signature that is there and is bad. One that is missing, or whose certificate the PBX could
/// not fetch, says nothing about the caller.
const FAILURES: [&str; 16] = [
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
    "invalid_grant",
    "no_raw_key",
    "missing_jwt_hdr",
    "missing_iat",
    "missing_orig",
    "missing_dest_tn",
];

impl Verification {
    /// What a `verstat` value says, or Asterisk's `STIR_SHAKEN(0,verify_result)`, with any letter after it. Of several
    /// results in one text, a failure wins.
    pub fn of_verstat(verstat: &str) -> Verification {
        let verstat = verstat.to_ascii_lowercase();
        if verstat.is_empty() {
            return Verification::Unknown;
        } else if FAILURES.iter().any(|word| verstat.contains(word)) {
            return Verification::Failed;
        }
        let words = || verstat.split(|c: char| !c.is_ascii_alphanumeric());
        words()
            .zip(words().skip(1).chain([""]))
            .filter(|(word, _)| matches!(*word, "passed" | "success"))
            .map(|(_, next)| Verification::Passed(Attestation::of_letter(next)))
            .fold(Verification::Unknown, Verification::or)
    }

    /// What a number field says in its `verstat` parameter.
    pub fn of_handle(handle: &Handle) -> Verification {
        let Handle::Address(address) = handle else { return Verification::Unknown };
        address.verstat().map(Verification::of_verstat).unwrap_or_default()
    }

    /// What a PBX says beside a number field. A letter alone is a pass, but beside any other result it is only what an
    /// unchecked signature claims. A failure in the number field still wins.
    pub fn of_report(verstat: &str, attestation: Option<Attestation>, number: &str) -> Verification {
        let said = match Verification::of_verstat(verstat) {
            Verification::Unknown if verstat.is_empty() && attestation.is_some() => {
                Verification::Passed(attestation)
            }
            Verification::Passed(letter) => Verification::Passed(letter.or(attestation)),
            other => return other,
        };
        if Verification::of_handle(&Handle::parse(number)).has_failed() { Verification::Failed } else { said }
    }

    /// Whether the number may be forged.
    pub fn has_failed(self) -> bool {
        self == Verification::Failed
    }

    /// Whether the network does not say.
    pub fn is_unknown(&self) -> bool {
        *self == Verification::Unknown
    }

    /// The letter of a signature that is good.
    pub fn attestation(self) -> Option<Attestation> {
        if let Verification::Passed(attestation) = self { attestation } else { None }
    }

    /// This, with what it leaves open taken from another.
    pub fn or(self, other: Verification) -> Verification {
        match self {
            Verification::Unknown => other,
            Verification::Passed(None) => Verification::Passed(other.attestation()),
            _ => self,
        }
    }
}

impl Attestation {
    /// Reads `A`, `B` or `C`, in either case.
    pub fn of_letter(letter: &str) -> Option<Attestation> {
        match letter.trim() {
            "A" | "a" => Some(Attestation::A),
            "B" | "b" => Some(Attestation::B),
            "C" | "c" => Some(Attestation::C),
            _ => None,
        }
    }
}

/// Format 1 has only the first field.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Stored {
    failed_verification: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    passed_verification: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    attestation: Option<Attestation>,
}

impl From<Stored> for Verification {
    fn from(stored: Stored) -> Verification {
        match stored {
            Stored { failed_verification: true, .. } => Verification::Failed,
            Stored { passed_verification: true, attestation, .. } => Verification::Passed(attestation),
            Stored { .. } => Verification::Unknown,
        }
    }
}

impl From<Verification> for Stored {
    fn from(verification: Verification) -> Stored {
        Stored {
            failed_verification: verification.has_failed(),
            passed_verification: matches!(verification, Verification::Passed(_)),
            attestation: verification.attestation(),
        }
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
            "invalid_grant",
            "missing_orig_tn",
            "passed-A.iat_range_error-A",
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
    fn a_letter_counts_only_with_a_good_signature() {
        use Attestation::{A, B, C};
        use Verification::{Failed, Passed, Unknown};
        for (verstat, letter, number, expected) in [
            ("TN-Validation-Passed", None, "", Passed(None)),
            ("No-TN-Validation.TN-Validation-Passed-B", None, "", Passed(Some(B))),
            ("passed.success-C", None, "", Passed(Some(C))),
            ("Verification passed", Some(A), "", Passed(Some(A))),
            ("", Some(B), "", Passed(Some(B))),
            (".cert_retrieval_failure-A", Some(A), "", Unknown),
            ("TN-Validation-Failed-A", Some(A), "", Failed),
            ("success", Some(A), "tel:+12025550143;verstat=TN-Validation-Failed", Failed),
        ] {
            assert_eq!(Verification::of_report(verstat, letter, number), expected, "{verstat}");
        }
    }

    #[test]
    fn it_is_stored_as_it_was_released() {
        for (stored, verification) in [(true, Verification::Failed), (false, Verification::Unknown)] {
            let json = serde_json::json!(Presentation { verification, ..Presentation::default() });
            assert_eq!(json["failed_verification"], stored);
            assert!(json.get("passed_verification").is_none());
            assert_eq!(serde_json::from_value::<Presentation>(json).unwrap().verification, verification);
        }
    }
}
