//! The greatest pressures round a section, drawn square to its plating.

use scantling_hull::geometry::{Bounds, Point};
use scantling_hull::model::Section;
use scantling_hull::wording::trimmed;
use scantling_rules::{Checker, LoadCase, Pressure};
use serde::Serialize;

use super::chart::{Label, shown};
use crate::report::lines::gathered;

/// The most room that the plating gets on the sheet, and the margin around it.
const ROOM: f64 = 300.0;
const MARGIN: f64 = 70.0;
/// How far the greatest pressure reaches from its plate: outside the hull, and inside.
const REACH: [f64; 2] = [40.0, 18.0];

#[derive(Serialize)]
pub struct Pressures {
    figures: [Figure; 2],
    /// The greatest on each panel, from outside and from inside.
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Figure {
    title: &'static str,
    size: [String; 2],
    plating: Vec<Vec<[String; 2]>>,
    bands: Vec<[[String; 2]; 4]>,
    /// Plating whose loads are not known.
    unknown: Vec<[[String; 2]; 2]>,
    labels: Vec<Label>,
}

#[derive(Serialize)]
struct Row {
    panel: String,
    outside: bool,
    pressure: String,
    at: String,
    case: String,
}

/// The greatest pressure on some plating.
struct Peak<'a> {
    face: &'a Pressure,
    at: Point,
    value: f64,
    case: LoadCase,
}

/// `None` where no pressure is known.
pub fn of(checker: &Checker) -> Option<Pressures> {
    let (section, faces) = (&checker.section, checker.pressures());
    let peaks = gathered(&faces, |face| (face.panel, face.outside)).into_iter().filter_map(|own| peak(&own));
    let peaks: Vec<Peak> = peaks.collect();
    let row = |Peak { face, at, value, case }: &Peak| Row {
        panel: section[face.panel].name.clone(),
        outside: face.outside,
        pressure: format!("{value:.1}"),
        at: format!("({}, {})", trimmed(at.y, 2), trimmed(at.z, 2)),
        case: case.to_string(),
    };
    (!peaks.is_empty()).then(|| Pressures {
        figures: [true, false].map(|outside| figure(section, &faces, &peaks, outside)),
        rows: peaks.iter().map(row).collect(),
    })
}

fn peak<'a>(faces: &[&'a Pressure]) -> Option<Peak<'a>> {
    let ends = faces.iter().flat_map(|&face| {
        face.ends.into_iter().zip(face.peaks.into_iter().flatten()).map(move |(at, (value, case))| Peak {
            face,
            at,
            value,
            case,
        })
    });
    ends.filter(|peak| peak.value.is_finite()).min_by(|a, b| b.value.total_cmp(&a.value))
}

fn figure(section: &Section, faces: &[Pressure], peaks: &[Peak], outside: bool) -> Figure {
    let bounds = Bounds::of(section.panels.iter().flat_map(|panel| panel.path.points()).copied());
    let size = bounds.max - bounds.min;
    let scale = ROOM / size.y.max(size.z).max(0.1);
    let width = ROOM + 2.0 * MARGIN;
    // `reach` is in sheet units, along `normal`.
    let place = |point: Point, normal: Point, reach: f64| {
        let at = (point - bounds.centre()) * scale + normal * reach;
        [width / 2.0 + at.y, size.z * scale / 2.0 + MARGIN + 10.0 - at.z]
    };
    let on_plate = |point| shown(place(point, Point::default(), 0.0));
    let faces = || faces.iter().filter(|face| face.outside == outside);
    let mut peaks: Vec<&Peak> = peaks.iter().filter(|peak| peak.face.outside == outside).collect();
    peaks.sort_by(|a, b| b.value.total_cmp(&a.value));
    let per_pressure = REACH[usize::from(!outside)] / peaks.first().map_or(1.0, |peak| peak.value.max(1.0));
    let band = |face: &Pressure| {
        let values = face.peaks.filter(|peaks| peaks.iter().all(|peak| peak.0.is_finite()))?;
        let tip = |end: usize| shown(place(face.ends[end], face.normal, per_pressure * values[end].0));
        Some([on_plate(face.ends[0]), tip(0), tip(1), on_plate(face.ends[1])])
    };
    let mut taken: Vec<[f64; 2]> = Vec::new();
    let label = |Peak { face, at, value, .. }: &Peak| {
        let [x, y] = place(*at, face.normal, per_pressure * value + 8.0 + 6.0 * face.normal.y.abs());
        let is_free = taken.iter().all(|other| (other[0] - x).abs() > 24.0 || (other[1] - y).abs() > 12.0);
        taken.extend(is_free.then_some([x, y]));
        is_free.then(|| Label { text: format!("{value:.0}"), at: shown([x, y + 4.0]) })
    };
    Figure {
        title: if outside { "From the sea and on the weather deck" } else { "From inside: tanks, cargo and flooding" },
        size: shown([width, size.z * scale + 2.0 * MARGIN]),
        plating: section
            .panels
            .iter()
            .map(|panel| panel.path.points().iter().copied().map(on_plate).collect())
            .collect(),
        bands: faces().filter_map(band).collect(),
        unknown: faces().filter(|face| band(face).is_none()).map(|face| face.ends.map(on_plate)).collect(),
        labels: peaks.into_iter().filter_map(label).collect(),
    }
}
