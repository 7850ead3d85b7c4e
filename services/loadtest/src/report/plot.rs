//! Line plots as SVG.

use std::fmt;

/// The area inside the axes. The labels stand around it.
const WIDTH: f64 = 600.0;
const HEIGHT: f64 = 220.0;

pub(super) struct Plot {
    pub(super) title: &'static str,
    pub(super) x: Scale,
    pub(super) y: Scale,
    pub(super) lines: Vec<(&'static str, Vec<(f64, f64)>)>,
}

/// Each has the function that labels a tick.
#[derive(Clone, Copy)]
pub(super) enum Scale {
    Linear(fn(f64) -> String),
    Log(fn(f64) -> String),
}

/// Ticks at round values, equally far apart, that enclose the data.
struct Axis {
    scale: Scale,
    first: f64,
    step: f64,
    steps: u32,
}

impl Axis {
    fn around(scale: Scale, values: impl Iterator<Item = f64> + Clone) -> Axis {
        let (least, most) = (values.clone().fold(f64::MAX, f64::min).max(1.0), values.fold(1.0, f64::max));
        let (first, step, span) = match scale {
            Scale::Log(_) => (least.log10().floor(), 1.0, most.log10()),
            Scale::Linear(_) => {
                let round = (0..).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)));
                (0.0, { round }.find(|step| 6.0 * step >= most).unwrap_or(most), most)
            }
        };
        Axis { scale, first, step, steps: (((span - first) / step).ceil() as u32).max(1) }
    }

    /// From 0 to 1.
    fn place(&self, value: f64) -> f64 {
        let value = if let Scale::Log(_) = self.scale { value.max(1.0).log10() } else { value };
        (value - self.first) / (self.step * f64::from(self.steps))
    }

    fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        (0..=self.steps).map(f64::from).map(|tick| {
            let value = self.first + tick * self.step;
            let label = match self.scale {
                Scale::Linear(label) => label(value),
                Scale::Log(label) => label(10f64.powf(value).round()),
            };
            (tick / f64::from(self.steps), label)
        })
    }
}

impl fmt::Display for Plot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (title, points) = (self.title, self.lines.iter().flat_map(|(_, points)| points));
        if points.clone().count() <= self.lines.len() {
            return writeln!(f, "<h2>{title}</h2><p>The run gave too few points for this plot.</p>");
        }
        let (x, y) = (
            Axis::around(self.x, points.clone().map(|it| it.0)),
            Axis::around(self.y, points.map(|it| it.1)),
        );
        writeln!(f, r#"<h2>{title}</h2><svg viewBox="-70 -10 730 255" role="img" aria-label="{title}">"#)?;
        for (at, label) in x.ticks().map(|(at, label)| (at * WIDTH, label)) {
            write!(f, r#"<line x1="{at:.1}" x2="{at:.1}" y2="{HEIGHT}"/>"#)?;
            writeln!(f, r#"<text x="{at:.1}" y="{HEIGHT}" dy="18" text-anchor="middle">{label}</text>"#)?;
        }
        for (at, label) in y.ticks().map(|(at, label)| ((1.0 - at) * HEIGHT, label)) {
            write!(f, r#"<line y1="{at:.1}" y2="{at:.1}" x2="{WIDTH}"/>"#)?;
            writeln!(f, r#"<text x="-8" y="{at:.1}" dy="4" text-anchor="end">{label}</text>"#)?;
        }
        for (index, (name, points)) in self.lines.iter().enumerate() {
            let points = Vec::from_iter(
                points.iter().map(|it| (x.place(it.0) * WIDTH, (1.0 - y.place(it.1)) * HEIGHT)),
            );
            let (left, top) = points.last().copied().unwrap_or_default();
            let path = String::from_iter(points.iter().map(|(x, y)| format!("{x:.1},{y:.1} ")));
            write!(f, r#"<g class="line{index}"><polyline points="{path}"/>"#)?;
            writeln!(f, r#"<text x="{left:.1}" y="{top:.1}" dx="6" dy="4">{name}</text></g>"#)?;
        }
        writeln!(f, "</svg>")
    }
}
