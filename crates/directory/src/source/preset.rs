//! What the providers' documentation says of their APIs.

use std::time::Duration;

use callerid_model::{Directory, Paths, Preset, Remote, Times};
use reqwest::StatusCode;

/// The directory, set up for a provider. All three bill for misses and know only North America.
pub fn with_preset(directory: Directory, preset: Preset) -> Directory {
    let (url, name, header) = match preset {
        Preset::Opencnam => ("https://api.opencnam.com/v3/phone/{number}?format=json", "name", None),
        Preset::Twilio => (
            "https://lookups.twilio.com/v2/PhoneNumbers/{number}?Fields=caller_name",
            "caller_name.caller_name",
            None,
        ),
        Preset::Telnyx => (
            "https://api.telnyx.com/v2/number_lookup/{number}?type=caller-name",
            "data.caller_name.caller_name",
            Some("Authorization: Bearer {password}".into()),
        ),
    };
    Directory {
        remote: Remote { url: url.into(), headers: Vec::from_iter(header), ..directory.remote },
        preset: Some(preset),
        paths: Paths { name: name.into(), ..Paths::default() },
        prefixes: vec!["+1".into()],
        paid: true,
        times: Times { miss_lifetime: Duration::from_hours(24), ..directory.times },
        ..directory
    }
}

/// What a provider means by an error.
pub(super) enum Meaning {
    /// It has no name for this number.
    Miss,
    /// It wants no requests for so long.
    Pause(Duration),
}

/// `code` is the error code in the reply, if there is one.
pub(super) fn meaning(preset: Preset, status: StatusCode, code: &str) -> Option<Meaning> {
    const OUT_OF_FUNDS: Meaning = Meaning::Pause(Duration::from_mins(15));
    match (preset, status.as_u16(), code) {
        (Preset::Opencnam, 402 | 403, _) | (Preset::Twilio, _, "60611") => Some(OUT_OF_FUNDS),
        (Preset::Twilio, _, "60616") => Some(Meaning::Pause(crate::http::USUAL_PAUSE)),
        // The country or the number is outside its coverage.
        (Preset::Twilio, _, "60607" | "60610") | (Preset::Telnyx, 422, _) => Some(Meaning::Miss),
        _ => None,
    }
}
