//! Lays out a plot on two axes. The template draws it.

use scantling_hull::wording::trimmed;
use serde::Serialize;

/// Left, top, right and bottom of the axes, on a sheet of 440 by 270.
const FRAME: [f64; 4] = [58.0, 22.0, 428.0, 232.0];
const MOST_TICKS: f64 = 8.0;

pub struct Series {
    /// Its class in the style sheet.
    pub kind: &'static str,
    pub points: Vec<[f64; 2]>,
    /// Each point gets a dot.
    pub dotted: bool,
    /// Goes beside the middle of it.
    pub label: Option<String>,
}

#[derive(Serialize)]
pub struct Chart {
    title: String,
    /// Along and up.
    axes: [String; 2],
    frame: [f64; 4],
    ticks: [Vec<Tick>; 2],
    lines: Vec<Line>,
}

#[derive(Serialize)]
struct Tick {
    at: String,
    text: String,
}

#[derive(Serialize)]
struct Line {
    kind: &'static str,
    points: Vec<[String; 2]>,
    dotted: bool,
    label: Option<Label>,
}

#[derive(Serialize)]
pub struct Label {
    pub text: String,
    /// The middle of its base line.
    pub at: [String; 2],
}

struct Axis {
    /// The values at its ends, and their places on the sheet.
    values: [f64; 2],
    places: [f64; 2],
    step: f64,
}

impl Series {
    pub fn line(kind: &'static str, points: Vec<[f64; 2]>) -> Series {
        Series { kind, points, dotted: false, label: None }
    }
}

impl Axis {
    /// It always shows zero. `room` is the share by which it reaches beyond the values.
    fn spanning(values: impl Iterator<Item = f64>, room: f64, places: [f64; 2]) -> Axis {
        let [low, high] = values.fold([0.0, 0.0], |[low, high], value| [value.min(low), value.max(high)]);
        let high = if high > low { high } else { 1.0 };
        let values = [low, high].map(|end| end * (1.0 + room));
        let least = (values[1] - values[0]) / MOST_TICKS;
        let power = 10f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= least).unwrap_or(10.0) * power;
        Axis { values, places, step }
    }

    fn place(&self, value: f64) -> f64 {
        let Axis { values: [low, high], places: [from, to], .. } = self;
        from + (to - from) * (value - low) / (high - low)
    }

    fn ticks(&self) -> Vec<Tick> {
        let counts = (self.values[0] / self.step).ceil() as i32..=(self.values[1] / self.step).floor() as i32;
        let tick = |value| Tick { at: trimmed(self.place(value), 1), text: trimmed(value, 6).replace('-', "−") };
        counts.map(|count| tick(f64::from(count) * self.step)).collect()
    }
}

impl Chart {
    /// Points that are not finite are left out.
    pub fn new(title: String, axes: [String; 2], mut series: Vec<Series>) -> Chart {
        series.iter_mut().for_each(|own| own.points.retain(|point| point.iter().all(|value| value.is_finite())));
        series.retain(|own| !own.points.is_empty());
        let [left, top, right, bottom] = FRAME;
        let values = |axis: usize| series.iter().flat_map(|own| &own.points).map(move |point| point[axis]);
        let (along, up) =
            (Axis::spanning(values(0), 0.0, [left, right]), Axis::spanning(values(1), 0.22, [bottom, top]));
        let mut taken: Vec<[f64; 3]> = Vec::new();
        let line = |Series { kind, points, dotted, label }| {
            let places: Vec<[f64; 2]> = points.iter().map(|&[x, y]| [along.place(x), up.place(y)]).collect();
            let label =
                label.and_then(|text| beside(text, &places, points.iter().all(|point| point[1] < 0.0), &mut taken));
            Line { kind, points: places.into_iter().map(shown).collect(), dotted, label }
        };
        let lines = series.into_iter().map(line).collect();
        Chart { title, axes, frame: FRAME, ticks: [along.ticks(), up.ticks()], lines }
    }
}

/// Within the frame, above the line unless `below`. `None` where it would cover one of the labels `taken`: their middles and half widths.
fn beside(text: String, places: &[[f64; 2]], below: bool, taken: &mut Vec<[f64; 3]>) -> Option<Label> {
    const HALF_A_LETTER: f64 = 2.8;
    const LINE: f64 = 11.0;
    let half = HALF_A_LETTER * text.chars().count() as f64;
    let x = places.first()?[0].midpoint(places.last()?[0]).min(FRAME[2] - half).max(FRAME[0] + half);
    let top = places.iter().map(|place| place[1]).fold(f64::INFINITY, f64::min) - 6.0;
    let is_free =
        |&y: &f64| taken.iter().all(|other| (other[0] - x).abs() > other[2] + half || (other[1] - y).abs() >= LINE);
    let y = (if below { [top + 2.0 * LINE - 2.0; 2] } else { [top, top - LINE] }).into_iter().find(is_free)?;
    taken.push([x, y, half]);
    Some(Label { text, at: shown([x, y]) })
}

pub fn shown(place: [f64; 2]) -> [String; 2] {
    place.map(|value| trimmed(value, 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ticks(values: &[f64]) -> Vec<String> {
        Axis::spanning(values.iter().copied(), 0.0, [0.0, 100.0]).ticks().into_iter().map(|tick| tick.text).collect()
    }

    #[test]
    fn ticks_are_round_numbers_that_include_zero() {
        assert_eq!(ticks(&[-120.0, 174.0]), ["−100", "−50", "0", "50", "100", "150"]);
        assert_eq!(ticks(&[0.3, 0.31]), ["0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3"]);
        assert_eq!(ticks(&[]).len(), 6);
    }
}
