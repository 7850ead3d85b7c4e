//! Where a number is, from the tables that `examples/tables.rs` writes.

use std::collections::HashMap;
use std::sync::LazyLock;

use fst::raw::{Fst, Output};

use crate::phone_number::{ARGENTINA, BRAZIL, MEXICO};
use crate::plan::Line;
use crate::{PhoneNumber, Region};

/// Number prefixes, each with the offset of its line in `NAMES`. Both are searched where they lie.
static PREFIXES: LazyLock<Fst<&[u8]>> =
    LazyLock::new(|| Fst::new(&include_bytes!("../data/places.fst")[..]).expect("the table is generated"));
static NAMES: &str = include_str!("../data/places.txt");

/// The towns of each state or province that has a code.
static TOWNS: LazyLock<HashMap<&str, Vec<&str>>> = LazyLock::new(|| {
    let mut towns = HashMap::<_, Vec<_>>::new();
    let places = NAMES.lines().chain(["Washington, DC"]).filter_map(|place| place.rsplit_once(", "));
    places
        .filter(|(_, code)| code.len() == 2)
        .for_each(|(town, code)| towns.entry(code).or_default().push(town));
    towns
});

/// Countries whose mobile numbers belong to a place. The last two are Indonesia and China.
const LOCAL_MOBILES: [u16; 5] = [MEXICO, ARGENTINA, BRAZIL, 62, 86];

impl PhoneNumber {
    /// The town or area in English, with the country for a reader abroad.
    pub fn location(&self, home: Option<Region>) -> Option<String> {
        let country =
            self.region().filter(|region| self.is_whole() && Some(*region) != home).map(Region::name);
        match (self.town(), country) {
            (Some(town), Some(country)) if town != country => Some(format!("{town}, {country}")),
            (town, country) => town.or(country).map(str::to_owned),
        }
    }

    fn town(&self) -> Option<&'static str> {
        match self.owner? {
            (_, Line::Fixed) => {}
            (plan, Line::Mobile) if LOCAL_MOBILES.contains(&plan.code) => {}
            _ => return None,
        }
        let offset = longest_prefix(&[self.plan.code_digits, &self.canonical()].concat())?;
        NAMES.get(usize::try_from(offset).ok()?..)?.lines().next().filter(|name| !name.is_empty())
    }
}

/// Whether this is a North American town and the code of its state, as name providers write them in 15 letters.
///
/// The town has to be a real one, or `ACME CO` would be in Colorado and `J SMITH MD` in Maryland.
pub fn is_town_and_state(text: &str) -> bool {
    let text = text.trim();
    let spaced = text.rsplit_once([' ', ',']).filter(|(_, state)| state.len() == 2);
    let Some((town, state)) = spaced.or_else(|| text.split_at_checked(13).filter(|_| text.len() == 15))
    else {
        return false;
    };
    let letters = |text: &str| text.to_uppercase().replace(|c: char| !c.is_alphabetic(), "");
    let (given, is_padded, is_squeezed) = (letters(town), town.ends_with("  "), town.trim().len() >= 10);
    let is_short_for = |whole: &str| {
        let mut rest = whole.chars();
        whole.chars().next() == given.chars().next() && given.chars().all(|c| rest.any(|it| it == c))
    };
    let fits = |whole: &str| {
        let letters = letters(whole);
        is_padded || letters == given || (is_squeezed && whole.len() > 12 && is_short_for(&letters))
    };
    TOWNS.get(state).is_some_and(|towns| towns.iter().copied().any(fits))
}

fn longest_prefix(digits: &str) -> Option<u64> {
    let (mut node, mut output, mut longest) = (PREFIXES.root(), Output::zero(), None);
    for digit in digits.bytes() {
        let Some(step) = node.find_input(digit).map(|index| node.transition(index)) else { break };
        (node, output) = (PREFIXES.node(step.addr), output.cat(step.out));
        if node.is_final() {
            longest = Some(output.cat(node.final_output()).value());
        }
    }
    longest
}
