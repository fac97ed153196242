//! Charts: the experiments' lines with their spread, and a scatter of labelled points.

use super::shape::{Anchor, Dash, Pen, Text};
use super::{ColourRole, Figure, Shape};
use crate::math::experiments::Chart;
use crate::math::network::{Point, Rect};
use crate::presentation::text::text_width;

const FONT: f64 = 12.5;

/// From values to one direction on the sheet.
struct Axis {
    low: f64,
    high: f64,
    is_log: bool,
    ticks: Vec<(f64, String)>,
}

impl Axis {
    /// An axis that ends at round numbers around the values. `least_step` keeps whole numbers whole.
    fn around(values: impl Iterator<Item = f64>, is_log: bool, least_step: f64) -> Self {
        let usable = values.filter(|value| value.is_finite() && (!is_log || *value > 0.0));
        let (low, high) = usable.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let (low, high) = if low > high { (1.0, 10.0) } else { (low, high) };
        let number =
            |value: f64, step: f64| (value, format!("{value:.*}", (-libm::log10(step)).ceil().max(0.0) as usize));
        if is_log {
            // Over a short range, powers of ten alone would be too few to read values by.
            let digits: &[f64] = if high / low < 100.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let powers = (libm::log10(low).floor() as i32..).map(|power| libm::exp10(power.into()));
            let mut ticks = Vec::new();
            for (value, power) in powers.flat_map(|power| digits.iter().map(move |digit| (digit * power, power))) {
                if value <= low {
                    ticks.clear();
                }
                ticks.push(number(value, power * 1.001));
                if value > high {
                    break;
                }
            }
            let [low, high] = [0, ticks.len() - 1].map(|end| libm::log10(ticks[end].0));
            return Self { low, high, is_log, ticks };
        }
        let rough = ((high - low) / 5.0).max(least_step).max(high.abs() * 1e-3).max(1e-9);
        let power = libm::exp10(libm::log10(rough).floor());
        let step =
            [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= rough).unwrap_or(10.0 * power);
        let (first, last) = ((low / step).floor() as i64, (high / step).floor() as i64 + 1);
        let ticks = (first..=last).map(|index| number(index as f64 * step, step * 1.001)).collect();
        Self { low: first as f64 * step, high: last as f64 * step, is_log, ticks }
    }

    fn with_ticks(ticks: &[(f64, String)]) -> Self {
        let (low, high) = (ticks.first().map_or(0.0, |tick| tick.0), ticks.last().map_or(1.0, |tick| tick.0));
        let margin = ((high - low) * 0.07).max(1e-9);
        Self { low: low - margin, high: high + margin, is_log: false, ticks: ticks.to_vec() }
    }

    fn share(&self, value: f64) -> f64 {
        let value = if self.is_log { libm::log10(value.max(1e-300)) } else { value };
        ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0)
    }
}

struct Plot {
    x: Axis,
    y: Axis,
    area: Rect,
}

impl Plot {
    fn new(x: Axis, y: Axis, size: Point) -> Self {
        let widest = |axis: &Axis| axis.ticks.iter().map(|tick| text_width(&tick.1, FONT)).fold(0.0, f64::max);
        let (left, right) = ((widest(&y) + 12.0).max(50.0), (widest(&x) / 2.0 + 4.0).max(18.0));
        Self { x, y, area: Rect { min: Point::new(left, 52.0), max: size - Point::new(right, 46.0) } }
    }

    fn at(&self, x: f64, y: f64) -> Point {
        let size = self.area.size();
        Point::new(self.area.min.x + size.x * self.x.share(x), self.area.max.y - size.y * self.y.share(y))
    }

    fn axes(&self, title: &str, x_label: &str, y_label: &str) -> Vec<Shape> {
        let Rect { min, max } = self.area;
        let mut shapes = vec![
            Text::new(Point::new(8.0, 13.0), 14.0, ColourRole::Text, title).bold().anchor(Anchor::Start).into(),
            Text::new(Point::new(8.0, 34.0), FONT, ColourRole::Muted, format!("↑ {y_label}"))
                .anchor(Anchor::Start)
                .into(),
            Text::new(Point::new(self.area.centre().x, max.y + 34.0), FONT, ColourRole::Muted, x_label).into(),
        ];
        for (value, label) in &self.y.ticks {
            let y = self.at(0.0, *value).y;
            shapes.push(Shape::line(Point::new(min.x, y), Point::new(max.x, y), Pen::new(ColourRole::Grid, 1.0)));
            shapes
                .push(Text::new(Point::new(min.x - 6.0, y), FONT, ColourRole::Muted, label).anchor(Anchor::End).into());
        }
        let mut free_from = f64::MIN;
        for (value, label) in &self.x.ticks {
            let (foot, half) = (Point::new(self.at(*value, 1.0).x, max.y), text_width(label, FONT) / 2.0);
            shapes.push(Shape::line(foot, foot + Point::new(0.0, 4.0), Pen::new(ColourRole::Line, 1.0)));
            if foot.x - half > free_from {
                shapes.push(Text::new(foot + Point::new(0.0, 15.0), FONT, ColourRole::Muted, label).into());
                free_from = foot.x + half;
            }
        }
        shapes.push(Shape::line(Point::new(min.x, max.y), max, Pen::new(ColourRole::Line, 1.0)));
        shapes
    }
}

/// Series differ in the shape of their points and in their dashes, as well as in colour.
fn symbol(series: u32, at: Point) -> Shape {
    let (colour_role, reach) = (ColourRole::Series(series), Point::new(3.4, 3.4));
    match series % 4 {
        0 => Shape::disc(at, 3.8, colour_role),
        1 => Shape::rectangle(at - reach, at + reach, colour_role, 1.0),
        2 => Shape::diamond(at, 5.0, Some(colour_role), None),
        _ => Shape::cross(at, 3.6, Pen::new(colour_role, 2.0)),
    }
}

/// Means joined by lines, with a bar for one standard deviation each way.
pub(crate) fn lines(chart: &Chart) -> Figure {
    let size = Point::new(560.0, 340.0);
    let samples = chart.series.iter().flat_map(|series| &series.points);
    let lower = |mean: f64, spread: f64| if chart.log_y { (mean - spread).max(mean / 4.0) } else { mean - spread };
    let y = Axis::around(
        samples.flat_map(|sample| [lower(sample.mean, sample.spread), sample.mean + sample.spread]),
        chart.log_y,
        0.0,
    );
    let plot = Plot::new(Axis::with_ticks(&chart.ticks), y, size);
    let mut shapes = plot.axes(&chart.title, &chart.x_label, &chart.y_label);
    let mut key = Point::new(12.0, size.y + 10.0);
    for (index, series) in (0..).zip(&chart.series) {
        let pen = Pen::new(ColourRole::Series(index), 1.8)
            .dash([Dash::Solid, Dash::Dashed, Dash::Dotted][index as usize % 3]);
        let points: Vec<Point> = series.points.iter().map(|sample| plot.at(sample.x, sample.mean)).collect();
        shapes.extend(points.windows(2).map(|pair| Shape::line(pair[0], pair[1], pen)));
        for (sample, &point) in series.points.iter().zip(&points) {
            let [low, high] =
                [lower(sample.mean, sample.spread), sample.mean + sample.spread].map(|y| plot.at(sample.x, y));
            let (whisker, cap) = (Pen::new(pen.colour_role, 1.0), Point::new(4.0, 0.0));
            shapes.extend(
                [(low, high), (low - cap, low + cap), (high - cap, high + cap)]
                    .map(|(from, to)| Shape::line(from, to, whisker)),
            );
            shapes.push(symbol(index, point));
        }
        let width = 34.0 + text_width(&series.name, FONT);
        if key.x + width > size.x {
            key = Point::new(12.0, key.y + 20.0);
        }
        shapes.extend([Shape::line(key, key + Point::new(28.0, 0.0), pen), symbol(index, key + Point::new(14.0, 0.0))]);
        shapes.push(
            Text::new(key + Point::new(33.0, 0.0), FONT, ColourRole::Text, &series.name).anchor(Anchor::Start).into(),
        );
        key.x += width + 10.0;
    }
    Figure { title: chart.title.clone(), size: Point::new(size.x, key.y + 14.0), shapes }
}

/// Labelled points. Those that coincide share a label; `lit` ones are ringed.
pub(crate) fn scatter(title: &str, [x_label, y_label]: [&str; 2], points: &[([f64; 2], &str, bool)]) -> Figure {
    let size = Point::new(420.0, 300.0);
    let axis = |which: usize| {
        let values = points.iter().map(|point| point.0[which]);
        let are_whole = values.clone().all(|value| value.fract() == 0.0);
        Axis::around(values, false, if are_whole { 1.0 } else { 0.0 })
    };
    let plot = Plot::new(axis(0), axis(1), size);
    let mut shapes = plot.axes(title, x_label, y_label);
    let mut points = points.to_vec();
    points.sort_by(|a, b| a.0[0].total_cmp(&b.0[0]).then(a.0[1].total_cmp(&b.0[1])));
    let dot = |[x, y]: [f64; 2]| Rect::centred(plot.at(x, y), Point::new(8.0, 8.0));
    let mut taken: Vec<Rect> = points.iter().map(|point| dot(point.0)).collect();
    for group in points.chunk_by(|a, b| a.0 == b.0) {
        let at = plot.at(group[0].0[0], group[0].0[1]);
        let is_lit = group.iter().any(|point| point.2);
        shapes.extend(is_lit.then(|| Shape::ring(at, 7.5, Pen::new(ColourRole::Picked, 2.0))));
        shapes.push(Shape::disc(at, 4.0, ColourRole::Text));
        let name = group.iter().find(|point| point.2).unwrap_or(&group[0]).1;
        let label = if group.len() > 1 { format!("{name} +{}", group.len() - 1) } else { name.to_owned() };
        let extent = Point::new(text_width(&label, 11.5), 12.0);
        let beside = 12.0 + extent.x / 2.0;
        let places = [(beside, 0.0), (-beside, 0.0), (0.0, 15.0), (0.0, -15.0), (beside, 13.0), (-beside, 13.0)]
            .map(|(x, y)| Rect::centred(at + Point::new(x, y), extent));
        let is_free = |place: &Rect| {
            place.min.x > plot.area.min.x && place.max.x < size.x && !taken.iter().any(|other| other.overlaps(*place))
        };
        if let Some(place) = places.into_iter().find(is_free) {
            shapes.push(Text::new(place.centre(), 11.5, ColourRole::Text, label).outlined().into());
            taken.push(place);
        }
    }
    Figure { title: title.to_owned(), size, shapes }
}

#[test]
fn a_logarithmic_axis_has_more_ticks_when_it_is_short() {
    let ticks = |values: [f64; 2]| Axis::around(values.into_iter(), true, 0.0).ticks.into_iter().map(|tick| tick.1);
    assert!(ticks([0.6, 4.0]).eq(["0.5", "1", "2", "5"]));
    assert!(ticks([0.3, 400.0]).eq(["0.1", "1", "10", "100", "1000"]));
}

#[test]
fn long_numbers_fit_beside_their_axes() {
    let axis = || Axis::around([2e5, 8e7].into_iter(), false, 0.0);
    let (area, width) = (Plot::new(axis(), axis(), Point::new(420.0, 300.0)).area, text_width("100000000", FONT));
    assert!(area.min.x - 6.0 >= width && area.max.x + width / 2.0 <= 420.0);
}
