//! Takes apart whatever stands in a number field.

use crate::Withheld;
use crate::dialled::Dialled;
use crate::sip::{SipAddress, decoded, numeric_user};
use crate::text::{after, parameter, plain};

/// What a number field says about the other party.
#[derive(Clone, Debug)]
pub enum Handle {
    /// Nothing, or a word that networks send in place of a number.
    Withheld(Withheld),
    /// Android's `voicemail:`.
    Voicemail,
    /// A number, a SIP address, or text that is neither.
    Address(Address),
}

/// A number or SIP address as it was written. [`crate::Dialling::read`] says what it means.
#[derive(Clone, Debug, Default)]
pub struct Address {
    pub(crate) text: String,
    pub(crate) dialled: Option<Dialled>,
    pub(crate) sip: Option<SipAddress>,
    forwarded_from: Option<Box<Address>>,
    verstat: Option<Box<str>>,
}

impl Handle {
    /// Reads any text at all.
    pub fn parse(text: &str) -> Handle {
        let text = plain(text);
        if let dialled @ Some(_) = Dialled::bare(&text) {
            return Handle::Address(Address { text: text.into(), dialled, ..Address::default() });
        }
        let uri = between_brackets(&text).unwrap_or(&text).trim();
        if after("voicemail:", uri).is_some() {
            return Handle::Voicemail;
        }
        let scheme = ["sip:", "sips:", "tel:"].into_iter().find_map(|scheme| after(scheme, uri));
        let body = scheme.unwrap_or(uri).trim_start_matches("//");

        let sip = SipAddress::parse(body);
        let mut handle = match (sip, scheme) {
            (Some(sip), _) => Handle::of_sip(sip, &decoded(body.split(['@', ':']).next().unwrap_or(body))),
            (None, Some(_)) if after("tel:", uri).is_none() => Handle::of_text(&decoded(body), numeric_user),
            (None, Some(_)) => Handle::of_text(&decoded(body), Dialled::parse),
            (None, None) => Handle::of_text(body, Dialled::parse),
        };
        if let Handle::Address(address) = &mut handle {
            let failure =
                parameter("verstat", &text).filter(|it| after("TN-Validation-Failed", it).is_some());
            // The caller may have written the name, so nothing in that vouches for the number.
            let nameless = text.rsplit('<').next().unwrap_or(&text);
            address.verstat = failure.or_else(|| parameter("verstat", nameless)).map(Into::into);
        }
        handle
    }

    fn of_sip(sip: SipAddress, user: &str) -> Handle {
        match Withheld::as_user(user.split(';').next().unwrap_or(user)) {
            Some(withheld) => Handle::Withheld(withheld),
            None => Handle::Address(Address { sip: Some(sip), ..Address::new(user, numeric_user) }),
        }
    }

    fn of_text(text: &str, parse: fn(&str) -> Option<Dialled>) -> Handle {
        let forwarded = text.split_once('&').filter(|(_, line)| parse(line).is_some());
        let caller = forwarded.map_or(text, |(caller, _)| caller);
        match Withheld::named(caller.split(';').next().unwrap_or(caller)) {
            Some(withheld) => Handle::Withheld(withheld),
            None => Handle::Address(Address::new(text, parse)),
        }
    }

    /// The address, if that is what the field holds.
    pub fn into_address(self) -> Option<Address> {
        match self {
            Handle::Address(address) => Some(address),
            Handle::Withheld(_) | Handle::Voicemail => None,
        }
    }
}

/// The inside of `"Name" <...>`. The name may hold brackets itself, so the last pair counts.
fn between_brackets(text: &str) -> Option<&str> {
    let (start, _) = text.rsplit_once('>')?;
    Some(start.rsplit_once('<')?.1)
}

impl Address {
    fn new(text: &str, parse: fn(&str) -> Option<Dialled>) -> Address {
        let single =
            |text: &str| Address { text: text.to_owned(), dialled: parse(text), ..Address::default() };
        match text.split_once('&').map(|(caller, line)| (single(caller), single(line))) {
            Some((caller, line)) if caller.dialled.is_some() => {
                Address { forwarded_from: line.dialled.is_some().then(|| line.into()), ..caller }
            }
            _ => single(text),
        }
    }

    /// Whether this is a number or a SIP address, and not just text.
    pub fn is_dialable(&self) -> bool {
        self.dialled.is_some() || self.sip.is_some()
    }

    /// Whether this is a number with no words before or after it.
    pub fn is_only_a_number(&self) -> bool {
        self.dialled.is_some() && !self.text.contains(char::is_alphabetic)
    }

    /// The digits, `*` and `#` of a number written without letters.
    pub fn digits(&self) -> Option<&str> {
        self.dialled.as_ref().filter(|it| it.letters.is_none()).map(|it| it.digits.as_str())
    }

    /// The host of a SIP address, in lower case.
    pub fn sip_domain(&self) -> Option<&str> {
        self.sip.as_ref().map(|sip| sip.host.as_str())
    }

    /// The line that forwarded the call: `b` in `a&b`.
    pub fn forwarded_from(&self) -> Option<&Address> {
        self.forwarded_from.as_deref()
    }

    /// The `verstat` parameter, which has the result of STIR/SHAKEN verification.
    pub fn verstat(&self) -> Option<&str> {
        self.verstat.as_deref()
    }
}
