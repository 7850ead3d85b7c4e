//! Valid phone numbers, all different, scattered over a region's ranges or over the world's.

use std::collections::HashSet;

use anyhow::{Result, ensure};
use callerid_number::{Dialling, Region, Role};
use phonenumber::metadata::DATABASE;

use super::Args;

/// The numbers of a block differ in their last two digits, so only its first and last have to be checked.
const BLOCK: u64 = 100;
/// A prime above any count of numbers. Multiplying by it keeps neighbours in a book from being neighbours in a block.
const SCATTER: u64 = 2_654_435_761;
/// After this many tries in a row that find no new block, the region has no more.
const PATIENCE: u32 = 10_000;
/// Shorter numbers could pass for extensions.
const LEAST_DIGITS: usize = 8;

/// How a trunk sends a number.
#[derive(Clone, Copy)]
pub(crate) enum Spelling {
    /// `+12025550143`
    E164,
    /// `(202) 555-0143` at home, and `+1 202-555-0143` abroad.
    Written,
    /// The same without spaces and punctuation.
    Dialled,
    /// `sip:+12025550143@trunk.example`
    Sip,
}

impl Spelling {
    pub(crate) const ALL: [Spelling; 4] =
        [Spelling::E164, Spelling::Written, Spelling::Dialled, Spelling::Sip];
}

pub(super) struct Numbers(Vec<Block>);

/// How its numbers begin.
struct Block {
    e164: String,
    written: String,
}

impl Numbers {
    pub(super) fn generate(args: &Args, count: u64) -> Result<Numbers> {
        let regions = Region::all().filter(|region| args.worldwide || *region == args.region);
        let examples: Vec<String> = regions.flat_map(examples).collect();
        let (mut random, home) = (fastrand::Rng::with_seed(args.seed), Dialling::of(args.region));
        let (mut blocks, mut taken, mut misses) = (Vec::new(), HashSet::new(), 0);
        while (blocks.len() as u64) < count.div_ceil(BLOCK) {
            ensure!(
                misses < PATIENCE,
                "{} has too few numbers for so many contacts; ask for fewer, or give --worldwide",
                args.region.name()
            );
            let block = random.choice(&examples).and_then(|example| Block::near(example, &home, &mut random));
            let block = block.filter(|it| {
                taken.insert(home.read_text(&it.spelt(0, Spelling::E164), Role::Caller).key().cloned())
            });
            misses = if block.is_some() { 0 } else { misses + 1 };
            blocks.extend(block);
        }
        Ok(Numbers(blocks))
    }

    pub(super) fn spelt(&self, place: u64, spelling: Spelling) -> String {
        let place = place * SCATTER % (self.0.len() as u64 * BLOCK);
        self.0[(place / BLOCK) as usize].spelt(place % BLOCK, spelling)
    }
}

/// A region's sample fixed line and mobile, from libphonenumber.
fn examples(region: Region) -> Vec<String> {
    let Some(plan) = DATABASE.by_id(region.id()) else { return Vec::new() };
    let kinds = [plan.descriptors().fixed_line(), plan.descriptors().mobile()].into_iter().flatten();
    let examples = kinds.filter_map(|kind| Some(format!("+{}{}", plan.country_code(), kind.example()?)));
    examples.filter(|example| example.len() > LEAST_DIGITS).collect()
}

impl Block {
    /// A block that begins as the example does, if it is in use and all its spellings mean the same at home.
    fn near(example: &str, home: &Dialling, random: &mut fastrand::Rng) -> Option<Block> {
        let read = |text: &str| home.read_text(text, Role::Caller);
        let code = read(example).public()?.format_international().find(' ')?;
        let (kept, open) = example[..example.len() - 2].split_at_checked(code + random.usize(..3))?;
        let e164 = String::from_iter(kept.chars().chain(open.chars().map(|_| random.digit(10))));
        let written = read(&format!("{e164}00")).format(home.region).strip_suffix("00")?.into();
        let block = Block { e164, written };
        let is_sound = |tail| {
            let meant = read(&block.spelt(tail, Spelling::E164));
            meant.public().is_some_and(|it| it.is_valid())
                && Spelling::ALL
                    .iter()
                    .all(|spelling| read(&block.spelt(tail, *spelling)).key() == meant.key())
        };
        (is_sound(0) && is_sound(BLOCK - 1)).then_some(block)
    }

    fn spelt(&self, tail: u64, spelling: Spelling) -> String {
        let Block { e164, written } = self;
        match spelling {
            Spelling::E164 => format!("{e164}{tail:02}"),
            Spelling::Written => format!("{written}{tail:02}"),
            Spelling::Dialled => {
                format!("{written}{tail:02}").replace(|c: char| c != '+' && !c.is_ascii_digit(), "")
            }
            Spelling::Sip => format!("sip:{e164}{tail:02}@trunk.example"),
        }
    }
}
