//! The search for the highest rate that holds: it doubles the rate until one fails, and then halves the gap.

/// It ends when the gap is no more than one part in so many.
const PRECISION: u32 = 20;

#[derive(Clone, serde::Serialize)]
pub(crate) struct Search {
    /// The highest that has held, if any has.
    pub(crate) highest_rate: Option<u32>,
    /// The lowest that has not.
    pub(crate) failed_rate: Option<u32>,
    pub(crate) steps: Vec<Step>,
    #[serde(skip)]
    first: u32,
    #[serde(skip)]
    most: u32,
}

#[derive(Clone, serde::Serialize)]
pub(crate) struct Step {
    pub(crate) rate: u32,
    pub(crate) p99_us: u64,
    /// Why it did not hold, if it did not.
    pub(crate) miss: Option<String>,
}

impl Search {
    pub(super) fn new(first: u32, most: u32) -> Search {
        Search { highest_rate: None, failed_rate: None, steps: Vec::new(), first: first.min(most), most }
    }

    /// The rate to try, unless the search is over.
    pub(super) fn next_rate(&self) -> Option<u32> {
        match (self.highest_rate, self.failed_rate) {
            (None, None) => Some(self.first),
            (Some(held), None) => (held < self.most).then(|| self.most.min(2 * held)),
            (held, Some(failed)) => {
                let held = held.unwrap_or(0);
                (failed - held > (held / PRECISION).max(1)).then(|| held.midpoint(failed))
            }
        }
    }

    pub(super) fn note(&mut self, step: Step) {
        *if step.miss.is_none() { &mut self.highest_rate } else { &mut self.failed_rate } = Some(step.rate);
        self.steps.push(step);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_comes_within_a_twentieth_of_any_limit_in_few_steps() {
        for (first, limit) in [1, 100, 100_000_000]
            .into_iter()
            .flat_map(|first| [0, 1, 7, 99, 100, 12_345, 99_999_999, 100_000_000].map(|limit| (first, limit)))
        {
            let mut search = Search::new(first, 100_000_000);
            while let Some(rate) = search.next_rate() {
                search.note(Step { rate, p99_us: 0, miss: (rate > limit).then(String::new) });
            }
            let found = search.highest_rate.unwrap_or(0);
            assert!((limit - limit / PRECISION..=limit).contains(&found), "{found} of {limit}");
            assert!(search.steps.len() <= 32);
        }
    }
}
