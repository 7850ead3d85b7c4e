//! An address book that follows from a seed, so that the right answer to every call is known.

mod numbers;

use std::fmt;

use anyhow::Result;
use callerid_number::Region;

use self::numbers::Numbers;
pub(crate) use self::numbers::Spelling;

/// How many numbers are blocked by rules, and how many are kept for contacts that come and go.
pub(crate) const SPARE: u64 = 1_000;

#[rustfmt::skip]
const GIVEN_NAMES: [&str; 32] = [
    "Ada", "Amir", "Bea", "Björn", "Carmen", "Chen", "Dara", "Dmitri", "Elif", "Emeka", "Farah", "Finn", "Greta",
    "Hana", "Ines", "Ivan", "José", "Kai", "Lena", "Luis", "Maya", "Mei", "Nia", "Noah", "Omar", "Priya", "Rosa",
    "Sami", "Tariq", "Uma", "Yuki", "Zoë",
];
const CONSONANTS: &[u8] = b"bdfghklmnprstvwz";
const VOWELS: &[u8] = b"aeio";
/// A family name has four syllables, which is enough for every contact to have its own.
const FAMILY_NAMES: u64 = 64u64.pow(4);
const COMPANIES: u64 = 5_000;

#[derive(Clone, Copy, clap::Args, serde::Serialize)]
#[group(id = "book")]
#[command(next_help_heading = "The generated book")]
pub(crate) struct Args {
    /// How many contacts it has, each with a name, a company, two numbers and an e-mail address
    #[arg(long, value_name = "COUNT", default_value_t = 10_000, value_parser = clap::value_parser!(u64).range(1..=10_000_000))]
    pub(crate) contacts: u64,
    /// The same seed gives the same book and the same callers
    #[arg(long, default_value_t = 1)]
    pub(crate) seed: u64,
    /// The country that the line and its callers are in
    #[arg(long, default_value = "US")]
    pub(crate) region: Region,
    /// Take contacts and strangers from every country
    #[arg(long)]
    pub(crate) worldwide: bool,
}

pub(crate) struct Book {
    pub(crate) args: Args,
    /// Those of the contacts, as many for strangers, and the spare ones.
    numbers: Numbers,
}

/// It displays as a vCard.
pub(crate) struct Contact {
    pub(crate) name: String,
    pub(crate) company: String,
    pub(crate) email: String,
    pub(crate) numbers: [String; 2],
}

/// Whose a number is, and which of theirs.
#[derive(Clone, Copy)]
pub(crate) enum Owner {
    Contacts(u64),
    Strangers(u64),
    Rules(u64),
    Newcomers(u64),
}

impl Book {
    pub(crate) fn generate(args: Args) -> Result<Book> {
        Ok(Book { numbers: Numbers::generate(&args, 4 * args.contacts + 2 * SPARE)?, args })
    }

    /// How many numbers its contacts have.
    pub(crate) fn size(&self) -> u64 {
        2 * self.args.contacts
    }

    pub(crate) fn number(&self, owner: Owner, spelling: Spelling) -> String {
        let size = self.size();
        let place = match owner {
            Owner::Contacts(index) => index % size,
            Owner::Strangers(index) => size + index % size,
            Owner::Rules(index) => 2 * size + index % SPARE,
            Owner::Newcomers(index) => 2 * size + SPARE + index % SPARE,
        };
        self.numbers.spelt(place, spelling)
    }

    /// The name that goes with one of the contacts' numbers.
    pub(crate) fn name(&self, number: u64) -> String {
        let family = self.family(number % self.size() / 2);
        format!("{} {}", GIVEN_NAMES[(family % 31 + family % 2) as usize], word(family, 4))
    }

    pub(crate) fn contact(&self, index: u64) -> Contact {
        let family = self.family(index);
        Contact {
            name: self.name(2 * index),
            company: format!("{} Ltd", word(family % COMPANIES * 47, 3)),
            email: format!("{}@example.com", word(family, 4).to_lowercase()),
            numbers: [(0, Spelling::E164), (1, Spelling::Written)]
                .map(|(which, spelling)| self.number(Owner::Contacts(2 * index + which), spelling)),
        }
    }

    pub(crate) fn contacts(&self) -> impl Iterator<Item = Contact> {
        (0..self.args.contacts).map(|index| self.contact(index))
    }

    /// An odd factor shuffles a power of two without a repeat.
    fn family(&self, index: u64) -> u64 {
        index.wrapping_add(self.args.seed).wrapping_mul(10_368_889) % FAMILY_NAMES
    }
}

fn word(value: u64, syllables: u32) -> String {
    let syllables = (0..syllables).map(|place| (value >> (6 * place)) as usize % 64);
    let mut word =
        String::from_iter(syllables.flat_map(|it| [CONSONANTS[it / 4], VOWELS[it % 4]]).map(char::from));
    word[..1].make_ascii_uppercase();
    word
}

impl fmt::Display for Contact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Contact { name, company, email, numbers: [mobile, work] } = self;
        let (given, family) = name.split_once(' ').unwrap_or_default();
        write!(f, "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:{name}\r\nN:{family};{given};;;\r\nORG:{company}\r\n")?;
        write!(f, "TEL;TYPE=CELL:{mobile}\r\nTEL;TYPE=WORK:{work}\r\nEMAIL:{email}\r\nEND:VCARD\r\n")
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use callerid_number::{Dialling, Role};

    use super::*;

    #[test]
    fn no_two_have_one_name_or_one_number_however_it_is_spelt() {
        for (region, worldwide) in [("US", false), ("DE", false), ("AR", false), ("BR", false), ("IT", true)]
        {
            let region = region.parse().unwrap();
            let book = Book::generate(Args { contacts: 500, seed: 7, region, worldwide }).unwrap();
            assert_eq!(book.contacts().map(|it| it.name).collect::<HashSet<_>>().len(), 500);

            let owners = [Owner::Contacts, Owner::Strangers, Owner::Rules, Owner::Newcomers];
            let key = |text: String| Dialling::of(region).read_text(&text, Role::Caller).key().cloned();
            let mut keys = HashSet::new();
            for (index, owner) in (0..1_000).flat_map(|index| owners.map(|owner| (index, owner(index)))) {
                let spelt = key(book.number(owner, Spelling::ALL[index as usize % Spelling::ALL.len()]));
                assert_eq!(spelt, key(book.number(owner, Spelling::E164)));
                assert!(keys.insert(spelt.unwrap()));
            }
        }
    }
}
