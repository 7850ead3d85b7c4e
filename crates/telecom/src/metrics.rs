//! What the pipeline counts, in Prometheus' terms. No label holds a number, a caller's name or an account.

use std::fmt::{self, Write};
use std::sync::OnceLock;
use std::sync::atomic::AtomicU64;
use std::time::{Duration, Instant};

use callerid_model::text::word;
use callerid_model::{Action, Source};
use prometheus_client::encoding::{EncodeLabelSet, EncodeLabelValue, LabelValueEncoder};
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::Histogram;
use prometheus_client::registry::Registry;

/// In seconds. The default deadline is one of them.
const BUCKETS: [f64; 13] = [1e-4, 2.5e-4, 5e-4, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 0.4, 1.0, 5.0];

/// How many kinds of answer are counted the quick way.
const USUAL_ANSWERS: usize = 32;

type Label<T = &'static str> = [(&'static str, T); 1];
type Timings<L> = Family<L, Histogram, fn() -> Histogram>;

pub(crate) struct Metrics {
    answers: Family<Answered, Counter>,
    latency: Timings<Label>,
    /// The members of those two that have been used, the first first. A family would hash its labels with SipHash under a lock.
    used: [OnceLock<(Answered, Counter, Histogram)>; USUAL_ANSWERS],
    pub(crate) card_hits: Counter,
    pub(crate) tally_queries: Counter,
    /// Lookups that the cache answered, that waited for another's query, and that began one.
    pub(crate) cache_hits: Counter,
    pub(crate) listed: Counter,
    pub(crate) cache_shares: Counter,
    pub(crate) cache_misses: Counter,
    pub(crate) turned_away: Counter,
    pub(crate) failed_queries: Counter,
    requests: Family<Requested, Counter>,
    request_latency: Timings<Label<String>>,
}

/// Where and when a caller was asked about.
#[derive(Clone, Copy)]
pub(crate) struct Asked(pub(crate) &'static str, pub(crate) Instant);

#[derive(Clone, PartialEq, Eq, Hash, Debug, EncodeLabelSet)]
struct Answered {
    door: &'static str,
    source: Word<Source>,
    action: Word<Action>,
    incomplete: bool,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug, EncodeLabelSet)]
struct Requested {
    directory: String,
    result: &'static str,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
struct Word<T>(T);

impl<T: serde::Serialize> EncodeLabelValue for Word<T> {
    fn encode(&self, encoder: &mut LabelValueEncoder) -> fmt::Result {
        encoder.write_str(&word(&self.0))
    }
}

impl Metrics {
    pub(crate) fn new() -> Metrics {
        let timing: fn() -> Histogram = || Histogram::new(BUCKETS);
        Metrics {
            answers: Family::default(),
            latency: Family::new_with_constructor(timing),
            used: Default::default(),
            card_hits: Counter::default(),
            tally_queries: Counter::default(),
            cache_hits: Counter::default(),
            listed: Counter::default(),
            cache_shares: Counter::default(),
            cache_misses: Counter::default(),
            turned_away: Counter::default(),
            failed_queries: Counter::default(),
            requests: Family::default(),
            request_latency: Family::new_with_constructor(timing),
        }
    }

    pub(crate) fn answered(&self, Asked(door, at): Asked, source: Source, action: Action, incomplete: bool) {
        tracing::debug!(door, ?source, ?action, incomplete, "answered");
        let labels = Answered { door, source: Word(source), action: Word(action), incomplete };
        let members = || {
            let latency = self.latency.get_or_create(&[("door", door)]).clone();
            (labels.clone(), self.answers.get_or_create(&labels).clone(), latency)
        };
        let count = |(_, answers, latency): &(_, Counter, Histogram)| {
            answers.inc();
            latency.observe(at.elapsed().as_secs_f64());
        };
        match self.used.iter().map(|it| it.get_or_init(members)).find(|(own, ..)| *own == labels) {
            Some(used) => count(used),
            None => count(&members()),
        }
    }

    /// A directory's name has nothing in it that would need escaping.
    pub(crate) fn requested(&self, directory: &str, result: &'static str, took: Option<Duration>) {
        self.requests.get_or_create(&Requested { directory: directory.into(), result }).inc();
        if let Some(took) = took {
            self.request_latency
                .get_or_create(&[("directory", directory.into())])
                .observe(took.as_secs_f64());
        }
    }

    /// As OpenMetrics text, with the levels of this moment: each a name, what it is, and its value.
    pub(crate) fn text(&self, levels: &[(&str, &str, f64)]) -> String {
        let mut all = Registry::with_prefix("callerid");
        all.register("answers", "Answers given", self.answers.clone());
        all.register(
            "answer_seconds",
            "The time from reading a request to having its answer",
            self.latency.clone(),
        );
        for (name, help, counter) in [
            ("card_hits", "Lookups that the cards in memory answered at once", &self.card_hits),
            (
                "tally_queries",
                "Lookups whose earlier calls were counted in the database",
                &self.tally_queries,
            ),
            ("blocklist_hits", "Lookups of a stranger whom a blocklist has", &self.listed),
            ("cache_hits", "Lookups that the cache answered", &self.cache_hits),
            ("cache_shares", "Lookups that waited for another's query", &self.cache_shares),
            ("cache_misses", "Lookups that began a query", &self.cache_misses),
            ("queue_refusals", "Queries that found the queue full", &self.turned_away),
            ("query_failures", "Queries that the database failed", &self.failed_queries),
        ] {
            all.register(name, help, counter.clone());
        }
        all.register("directory_requests", "Requests to outside directories", self.requests.clone());
        all.register("directory_request_seconds", "How long they took", self.request_latency.clone());
        for (name, help, value) in levels {
            let gauge = Gauge::<f64, AtomicU64>::default();
            gauge.set(*value);
            all.register(*name, *help, gauge);
        }
        fmt::from_fn(|f| prometheus_client::encoding::text::encode(f, &all)).to_string()
    }
}
