//! Stands each stiffener on its panel, and gathers those that are alike and evenly spaced into rows.

use scantling_hull::geometry::{JOIN, Point};
use scantling_hull::model::Hand;
use scantling_hull::profile::Profile;
use scantling_hull::schema::{Ends, Toward, WebAttitude};

use super::panel::Panel;
use crate::import::notes::{Kind, Notes};
use crate::import::outline::{girth_nearest, rounded};
use crate::import::sketch::Bar;
use crate::import::steel::Steel;

/// m. A trace line may lie on the face of a thick plate.
const OFF_PLATE: f64 = 0.06;
/// m. The most that a row may put a stiffener from where it was.
const OFF_PITCH: f64 = 0.002;
/// m. Two stiffeners further apart are not written as a row.
const WIDEST_PAIR: f64 = 1.2;
/// m. The spacings that the format takes.
const PITCHES: std::ops::RangeInclusive<f64> = 0.03..=6.0;
/// The cosine of a degree.
const ALIGNED: f64 = 0.999_85;

/// What the stiffeners of a row share. `None` is the format's default.
#[derive(Clone, PartialEq)]
pub struct Style {
    pub name: Option<String>,
    pub profile: Profile,
    pub steel: Steel,
    pub toward: Option<Toward>,
    pub web: Option<WebAttitude>,
    pub flange: Option<Toward>,
    pub ends: Option<Ends>,
    pub span: Option<f64>,
}

pub struct Row {
    pub style: Style,
    /// Of each longitudinal, or of the two ends of frames.
    pub girths: Vec<f64>,
    /// mm. `None` for a lone stiffener.
    pub every: Option<f64>,
    pub is_frames: bool,
}

pub fn seat(panels: &mut [Panel], bars: &[Bar], notes: &mut Notes) {
    let mut seated: Vec<Vec<(Hand, f64, Style)>> = vec![Vec::new(); panels.len()];
    for bar in bars {
        let Some(index) = carrier(panels, bar) else {
            notes.about(Kind::LeftOut, "Stiffeners that stand on no plating", bar.label());
            continue;
        };
        let panel = &mut panels[index];
        let girth = girth_nearest(&panel.path, bar.root);
        let (side, style) = style(bar, panel, girth, notes);
        match bar.frames {
            None => seated[index].push((side, girth, style)),
            Some(_) if !panel.tight && bar.attitude.is_none() => {
                notes.about(Kind::LeftOut, "Transverse stiffeners of plating that is not tight, on", &bar.member);
            }
            Some(frames) => {
                let [a, b] = frames.between.map(|end| girth_nearest(&panel.path, end));
                let style = Style { web: None, flange: None, ..style };
                let every = Some(frames.spacing.round());
                panel.rows.push(Row { style, girths: vec![a.min(b), a.max(b)], every, is_frames: true });
            }
        }
    }
    for (panel, mut seated) in panels.iter_mut().zip(seated) {
        seated.sort_by(|a, b| (a.0 == Hand::Left).cmp(&(b.0 == Hand::Left)).then(a.1.total_cmp(&b.1)));
        for alike in seated.chunk_by(|a, b| a.2 == b.2) {
            let rows = rows(panel, &alike[0].2, &alike.iter().map(|own| own.1).collect::<Vec<_>>());
            panel.rows.extend(rows);
        }
        panel.rows.sort_by(|a, b| a.girths[0].total_cmp(&b.girths[0]));
    }
}

/// At a joint, a panel of its own member comes first, and then one that its web does not lie along.
fn carrier(panels: &[Panel], bar: &Bar) -> Option<usize> {
    let rank = |panel: &Panel| {
        let of_ends = bar.frames.map(|frames| frames.between.map(|end| panel.path.distance_to(end)));
        let gap = of_ends.iter().fold(panel.path.distance_to(bar.root), |gap, [a, b]| gap.min(a.max(*b)));
        let along =
            || bar.web.map_or(0.0, |web| web.dot(panel.path.tangent(girth_nearest(&panel.path, bar.root))).abs());
        (gap <= OFF_PLATE).then(|| f64::from(panel.member != bar.member) + gap + along() * JOIN / 10.0)
    };
    let ranked = panels.iter().enumerate().filter_map(|(index, panel)| Some((index, rank(panel)?)));
    ranked.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

fn style(bar: &Bar, panel: &Panel, girth: f64, notes: &mut Notes) -> (Hand, Style) {
    let (at, tangent) = (panel.path.at(girth), panel.path.tangent(girth));
    let usual =
        panel.role.usual_sides().into_iter().find_map(|toward| toward.side_of(tangent, at)).unwrap_or(Hand::Left);
    let side = bar.web.and_then(|web| Hand::facing(tangent, web)).unwrap_or(usual);
    let normal = side.of(tangent);
    let attitude = bar.attitude.unwrap_or_else(|| match bar.web.filter(|_| bar.frames.is_none()) {
        Some(web) if web.dot(normal) >= ALIGNED => WebAttitude::Square,
        Some(web) if web.z.abs() >= ALIGNED => WebAttitude::Upright,
        Some(web) if web.y.abs() >= ALIGNED => WebAttitude::Level,
        Some(web) => {
            let tilt = web.dot(normal).clamp(-1.0, 1.0).acos().to_degrees().round();
            notes.about(
                Kind::Inferred,
                "Tilted webs are written square to their plate",
                format!("{at} by {tilt} degrees"),
            );
            WebAttitude::Square
        }
        None => WebAttitude::Square,
    });
    let web = attitude.direction(normal);
    let flange = bar.flange.filter(|_| bar.profile.is_lopsided()).and_then(|flange| Hand::facing(web, flange));
    let flange = flange.filter(|&hand| Some(hand) != Toward::usual_flange(web).side_of(web, at));
    let word = |direction: Point| Toward::nearest(direction, at);
    let style = Style {
        name: bar.name.clone(),
        profile: bar.profile,
        steel: bar.steel.clone(),
        toward: (side != usual).then(|| word(normal)),
        web: Some(attitude).filter(|&own| own != WebAttitude::Square),
        flange: flange.map(|hand| word(hand.of(web))),
        ends: bar.ends.filter(|&ends| ends != Ends::Fixed),
        span: bar.span,
    };
    (side, style)
}

fn rows(panel: &Panel, style: &Style, girths: &[f64]) -> Vec<Row> {
    let axis = panel.axis();
    let places: Vec<f64> = girths.iter().map(|&girth| panel.path.measure(axis, girth)).collect();
    let (mut rows, mut first) = (Vec::new(), 0);
    while first < places.len() {
        let (count, pitch) = match longest_row(&places[first..]) {
            // A pair must not take the first of a longer row.
            (2, Some(pitch)) if pitch > WIDEST_PAIR || longest_row(&places[first + 1..]).0 > 2 => (1, None),
            row => row,
        };
        let (girths, every) = (girths[first..first + count].to_vec(), pitch.map(|pitch| (pitch * 1000.0).round()));
        rows.push(Row { style: style.clone(), girths, every, is_frames: false });
        first += count;
    }
    rows
}

/// How many of the first places are a whole number of mm apart, and how far in m.
fn longest_row(places: &[f64]) -> (usize, Option<f64>) {
    let pitch_of = |count: usize| {
        let pitch = rounded((places[count - 1] - places[0]) / (count - 1) as f64, 0.001);
        let is_in_step = |(index, place): (usize, &f64)| (places[0] + pitch * index as f64 - place).abs() <= OFF_PITCH;
        (PITCHES.contains(&pitch.abs()) && places[..count].iter().enumerate().all(is_in_step))
            .then_some((count, Some(pitch.abs())))
    };
    (2..=places.len()).map_while(pitch_of).last().unwrap_or((1, None))
}
