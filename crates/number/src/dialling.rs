//! The settings under which a number is written or dialled.

use serde::{Deserialize, Serialize};

use crate::Region;

/// What one must know about a place to read the numbers written there. Every part may be unset.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Dialling {
    /// The region whose national numbers are written without a country code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<Region>,
    /// The area whose numbers are written without an area code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area_code: Option<String>,
    /// What a PBX's phones dial first to get an outside line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outside_prefix: Option<String>,
    /// The most digits of an internal extension, if more than [`Dialling::EXTENSION_DIGITS`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extension_digits: Option<u8>,
    /// Whether the trunk sends every caller in international form without the `+`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drops_plus: Option<bool>,
    /// The SIP domains whose short numbers are internal extensions. With none listed, all are.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub sip_domains: Vec<String>,
}

impl Dialling {
    /// The most digits of an internal extension, unless set.
    pub const EXTENSION_DIGITS: u8 = 4;
    /// The most that `extension_digits` can be set to.
    pub const MAX_EXTENSION_DIGITS: u8 = 8;

    /// A region and nothing else.
    pub fn of(region: Region) -> Dialling {
        Dialling { region: Some(region), ..Dialling::default() }
    }

    /// These settings, with the unset ones taken from `parent`.
    /// An area code and an outside prefix belong to a place, so they come only along with the region.
    pub fn inherit(&self, parent: &Dialling) -> Dialling {
        let local = |own: &Option<String>, parents: &Option<String>| {
            own.as_ref().or(parents.as_ref().filter(|_| self.region.is_none())).cloned()
        };
        Dialling {
            region: self.region.or(parent.region),
            area_code: local(&self.area_code, &parent.area_code),
            outside_prefix: local(&self.outside_prefix, &parent.outside_prefix),
            extension_digits: self.extension_digits.or(parent.extension_digits),
            drops_plus: self.drops_plus.or(parent.drops_plus),
            sip_domains: if self.sip_domains.is_empty() { parent } else { self }.sip_domains.clone(),
        }
    }

    /// These settings, used in `region`. The area code and outside prefix of another region stay behind.
    pub fn moved_to(&self, region: Region) -> Dialling {
        if self.region.is_none_or(|own| own == region) {
            return Dialling { region: Some(region), ..self.clone() };
        }
        Dialling::of(region).inherit(self)
    }

    /// Whether a short number at this SIP domain is one of our internal extensions.
    pub fn is_own_domain(&self, domain: &str) -> bool {
        self.sip_domains.is_empty() || self.sip_domains.iter().any(|own| own.eq_ignore_ascii_case(domain))
    }

    pub(crate) fn most_extension_digits(&self) -> usize {
        self.extension_digits.unwrap_or(Dialling::EXTENSION_DIGITS).into()
    }

    /// The area code as it stands in a national number. People give it with the trunk prefix too.
    pub(crate) fn area(&self) -> Option<&str> {
        let (area, plan) = (self.area_code.as_deref()?, self.region?.0);
        Some(area.strip_prefix('0').filter(|_| plan.trunk_prefix == "0").unwrap_or(area))
    }
}
