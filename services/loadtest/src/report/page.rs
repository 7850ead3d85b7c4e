//! A report as a page with plots.

use quick_xml::escape::escape;

use super::plot::{Plot, Scale};
use super::{Report, time};
use crate::load::{Latency, Outcome, Second};

impl Report {
    /// HTML that needs no other file and runs no script.
    pub(crate) fn page(&self) -> String {
        let row = |(name, value): (&str, String)| {
            format!("<tr><th>{}</th><td>{}</td></tr>", escape(name), escape(value))
        };
        let groups = [
            serde_json::json!(self.target),
            serde_json::json!(self.shape),
            serde_json::json!(self.thresholds),
            serde_json::json!(self.book),
            serde_json::json!(self.mix),
        ];
        let settings =
            groups.iter().filter_map(|it| it.as_object()).flatten().filter(|(_, value)| !value.is_null());
        let settings =
            settings.map(|(name, value)| row((&name.replace('_', " "), value.to_string().replace('"', ""))));
        format!(
            include_str!("page.html"),
            class = if self.check().is_ok() { "passed" } else { "failed" },
            verdict = escape(self.verdict()),
            figures = String::from_iter(self.rows().into_iter().map(row)),
            plots = self.plots().map(|plot| plot.to_string()).concat(),
            settings = String::from_iter(settings),
        )
    }

    fn plots(&self) -> [Plot; 3] {
        let Outcome { percentiles, each_second, .. } = &self.outcome;
        let nines = |(percent, micros): &(f64, u64)| Some((100.0 / (100.0 - percent), *micros as f64));
        let seconds = || (1..).map(f64::from).zip(each_second);
        let latency = |of: fn(&Latency) -> u64| {
            seconds().map(|(at, it)| (it.answers > 0).then(|| (at, of(&it.latency) as f64))).collect()
        };
        let count = |of: fn(&Second) -> u64| seconds().map(|(at, it)| Some((at, of(it) as f64))).collect();
        let clock = Scale::Linear(|at| format!("{at} s"));
        let last = each_second.len() as f64;
        [
            Plot {
                title: "Latency by percentile",
                x: Scale::Log(|one_in| format!("{}%", (100.0 - 100.0 / one_in) as f32)),
                reach: 1.0,
                y: Scale::Log(time),
                lines: vec![("latency", percentiles.iter().map(nines).collect())],
            },
            Plot {
                title: "Latency in each second",
                x: clock,
                reach: last,
                y: Scale::Log(time),
                lines: vec![
                    ("p50", latency(|it| it.p50_us)),
                    ("p99", latency(|it| it.p99_us)),
                    ("max", latency(|it| it.max_us)),
                ],
            },
            Plot {
                title: "Answers in each second",
                x: clock,
                reach: last,
                y: Scale::Linear(|count| count.to_string()),
                lines: vec![
                    ("answers", count(|it| it.answers)),
                    ("late", count(|it| it.late)),
                    ("errors", count(|it| it.errors)),
                ],
            },
        ]
    }
}
