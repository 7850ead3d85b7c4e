//! A URL's query as PBXs write it.

use std::borrow::Cow;

use callerid_model::Invalid;
use percent_encoding::percent_decode_str;

/// `+` is itself and not a space, as numbers need. `name` comes last and takes all the rest, since FreePBX leaves
/// `&` in it bare. So no name can pass for a parameter.
#[derive(Clone, Copy, Default)]
pub(crate) struct Query<'a> {
    parameters: &'a str,
    name: &'a str,
}

impl<'a> Query<'a> {
    pub(crate) fn new(query: &'a str) -> Query<'a> {
        let mut splits = query.match_indices('&').map(|(at, _)| (&query[..at], &query[at + 1..]));
        let named = |(parameters, rest): (_, &'a str)| Some((parameters, rest.strip_prefix("name=")?));
        let split = named(("", query)).or_else(|| splits.find_map(named));
        let (parameters, name) = split.unwrap_or((query, ""));
        Query { parameters, name }
    }

    /// The trunk's name.
    pub(crate) fn name(&self) -> Cow<'a, str> {
        decoded(self.name)
    }

    /// The first value of a parameter, or nothing.
    pub(crate) fn get(&self, wanted: &str) -> Cow<'a, str> {
        self.raw(wanted).map(decoded).unwrap_or_default()
    }

    pub(crate) fn raw(&self, wanted: &str) -> Option<&'a str> {
        // A door asks for a dozen that are absent. For texts this short, a plain loop is several times quicker than a search.
        let mut start = 0;
        let pairs = self.parameters.as_bytes().split(|byte| *byte == b'&').map(|pair| {
            start += pair.len() + 1;
            &self.parameters[start - pair.len() - 1..start - 1]
        });
        let mut rests = pairs.filter_map(|pair| pair.strip_prefix(wanted));
        rests.find_map(|rest| rest.strip_prefix('=').or(rest.is_empty().then_some("")))
    }

    /// Refuses a slip in one of these names, which would change the answer unseen. Phones add parameters of their own, so
    /// any other is let be.
    pub(crate) fn spells(&self, names: &[&'static str]) -> Result<(), Invalid> {
        let given = self.parameters.split('&').filter_map(|pair| Some(pair.split_once('=')?.0));
        for given in given.filter(|it| !["key", "number"].contains(it) && !names.contains(it)) {
            let lower = given.to_ascii_lowercase();
            let is_near = |name: &&&str| {
                name.split('_').any(|word| word == lower)
                    || strsim::osa_distance(name, &lower) <= name.len() / 4
            };
            if let Some(name) = names.iter().find(is_near) {
                return Err(Invalid::new(
                    "query",
                    format!("there is no parameter {given:?}; did you mean {name:?}?"),
                ));
            }
        }
        Ok(())
    }

    /// Off unless it is given, bare or as a yes.
    pub(crate) fn switch(&self, name: &'static str) -> Result<bool, Invalid> {
        match self.raw(name).map(str::to_ascii_lowercase).as_deref() {
            None | Some("0" | "no" | "off" | "false") => Ok(false),
            Some("" | "1" | "yes" | "on" | "true") => Ok(true),
            Some(_) => Err(Invalid::new(name, "is neither 1 nor 0")),
        }
    }

    pub(crate) fn count(&self, name: &'static str) -> Result<Option<usize>, Invalid> {
        let count = |text: &str| {
            text.parse()
                .ok()
                .filter(|count| *count > 0)
                .ok_or_else(|| Invalid::new(name, "is not a number above 0"))
        };
        self.raw(name).filter(|text| !text.is_empty()).map(count).transpose()
    }
}

fn decoded(text: &str) -> Cow<'_, str> {
    match percent_decode_str(text).into() {
        Cow::Borrowed(_) => text.into(),
        Cow::Owned(bytes) => self::text(&bytes).into_owned().into(),
    }
}

/// UTF-8, or else Latin-1, which trunks that know no better send.
pub(crate) fn text(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), Into::into)
}
