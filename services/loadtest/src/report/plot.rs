//! Line plots as SVG.

use std::fmt;

/// The area inside the axes. The labels stand around it.
const WIDTH: f64 = 600.0;
const HEIGHT: f64 = 220.0;
/// The room for each line's name.
const LEGEND_STEP: f64 = 90.0;

pub(super) struct Plot {
    pub(super) title: &'static str,
    pub(super) x: Scale,
    /// How far that axis goes at least, even if the lines end earlier.
    pub(super) reach: f64,
    pub(super) y: Scale,
    pub(super) lines: Vec<(&'static str, Points)>,
}

/// A line has a gap where a point is absent.
type Points = Vec<Option<(f64, f64)>>;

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
        let (title, points) = (self.title, self.lines.iter().flat_map(|(_, points)| points).flatten());
        if points.clone().count() <= self.lines.len() {
            return writeln!(f, "<h2>{title}</h2><p>The run gave too few points for this plot.</p>");
        }
        let (x, y) = (
            Axis::around(self.x, points.clone().map(|it| it.0).chain([self.reach])),
            Axis::around(self.y, points.map(|it| it.1)),
        );
        writeln!(f, r#"<h2>{title}</h2><svg viewBox="-70 -30 705 275" role="img" aria-label="{title}">"#)?;
        for (at, label) in x.ticks().map(|(at, label)| (at * WIDTH, label)) {
            write!(f, r#"<line x1="{at:.1}" x2="{at:.1}" y2="{HEIGHT}"/>"#)?;
            writeln!(f, r#"<text x="{at:.1}" y="{HEIGHT}" dy="18" text-anchor="middle">{label}</text>"#)?;
        }
        for (at, label) in y.ticks().map(|(at, label)| ((1.0 - at) * HEIGHT, label)) {
            write!(f, r#"<line y1="{at:.1}" y2="{at:.1}" x2="{WIDTH}"/>"#)?;
            writeln!(f, r#"<text x="-8" y="{at:.1}" dy="4" text-anchor="end">{label}</text>"#)?;
        }
        // The first line is drawn last, since the others often lie under it.
        for (index, (name, points)) in self.lines.iter().enumerate().rev() {
            // Lines can end at one point, so their names stand in a row above.
            let left = index as f64 * LEGEND_STEP;
            write!(f, r#"<g class="line{index}"><polyline points="{left},-18 {},-18"/>"#, left + 16.0)?;
            write!(f, r#"<text x="{left}" y="-18" dx="22" dy="4">{name}</text>"#)?;
            for stretch in points.split(Option::is_none).filter(|it| !it.is_empty()) {
                let path = String::from_iter(stretch.iter().flatten().map(|it| {
                    format!("{:.1},{:.1} ", x.place(it.0) * WIDTH, (1.0 - y.place(it.1)) * HEIGHT)
                }));
                match stretch.len() {
                    1 => write!(f, r#"<polyline class="dot" points="{path}{path}"/>"#)?,
                    _ => write!(f, r#"<polyline points="{path}"/>"#)?,
                }
            }
            writeln!(f, "</g>")?;
        }
        writeln!(f, "</svg>")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_breaks_where_it_has_no_point_and_the_names_stand_apart() {
        let points = vec![Some((1.0, 5.0)), Some((2.0, 5.0)), None, None, Some((5.0, 5.0)), None];
        let (scale, lines) = (Scale::Linear(|it| it.to_string()), vec![("a", points.clone()), ("b", points)]);
        let page = format!("<p>{}</p>", Plot { title: "", x: scale, reach: 6.0, y: scale, lines });
        let page = roxmltree::Document::parse(&page).unwrap();
        let (mut places, lines) = (Vec::new(), page.descendants().filter(|it| it.has_tag_name("g")));
        for line in lines {
            let paths = Vec::from_iter(line.children().filter_map(|it| it.attribute("points")).skip(1));
            assert_eq!(paths, ["100.0,0.0 200.0,0.0 ", "500.0,0.0 500.0,0.0 "]);
            places.extend(line.children().filter_map(|it| it.attribute("x")));
        }
        assert_eq!(places, ["90", "0"]);
    }
}
