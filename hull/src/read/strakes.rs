//! Lays strakes along their panel.

use super::record::Record;
use crate::geometry::{JOIN, Miss, Path, Position};
use crate::model::{GRADES, PanelId, Section, SizeSource, Slot, Strake};
use crate::problem::{Code, Problem};
use crate::schema;
use crate::span::Span;
use crate::wording::trimmed;

/// The girth of a position, or a problem that says where the panel does run.
pub(super) fn locate(path: &Path, position: Position, span: Span, subject: &str) -> Result<f64, Problem> {
    path.locate(position).map_err(|miss| match miss {
        Miss::Outside { min, max } => {
            let (from, to) = (Position { value: min, ..position }, Position { value: max, ..position });
            Problem::error(Code::Geometry, span, format!("{subject} at {position}, off its panel"))
                .help(format!("the panel runs from {from} to {to}"))
        }
        Miss::Ambiguous => {
            Problem::error(Code::Geometry, span, format!("{position} names more than one place on this panel"))
                .help("use the other axis, or a distance along the path")
        }
    })
}

/// The panel always ends up covered: a strake that cannot be read leaves its stretch to a doubtful neighbour.
pub(super) fn lay(
    described: &Record,
    path: &Path,
    panel: PanelId,
    owners_extra: f64,
    problems: &mut Vec<Problem>,
) -> Vec<Strake> {
    let records: Vec<&Record> = described.all(&schema::STRAKE).collect();
    let (mut strakes, length) = (Vec::new(), path.length());
    let (mut from, mut after_a_gap) = (0.0, false);
    for (index, record) in records.iter().enumerate() {
        let is_last = index + 1 == records.len();
        let plate = record.plate().filter(|_| record.is_sound());
        // A width means nothing while the place that it starts from is unknown.
        let plate = plate.filter(|_| !(after_a_gap && record.mentions("width")));
        let end = |_| {
            end(record, path, from, is_last, described.has_stray_line).map_err(|problem| problems.extend(problem)).ok()
        };
        let Some((plate, to)) = plate.zip(plate.and_then(end)) else {
            after_a_gap = true;
            continue;
        };
        let is_flat = || described.all(&schema::CORRUGATION).next().is_none() && !described.has_stray_line;
        for property in ["web", "gauged_web"].into_iter().filter(|property| record.mentions(property) && is_flat()) {
            let message = format!("only a strake of a `corrugation` has a `{property}`");
            problems.push(Problem::error(Code::InvalidValue, record.span(property), message));
        }
        strakes.push(Strake {
            name: record.name.clone(),
            origin: record.origin,
            panel,
            from,
            to,
            thickness: plate.size,
            material: plate.material.clone(),
            owners_extra: record.number("owners_extra").unwrap_or(owners_extra),
            source: plate.source,
            waivers: record.waivers(),
            gauged: record.located_number("gauged"),
            extent: record.extent("extent"),
            end_thickness: record.number("end_thickness").or(described.number("end_thickness")),
            corrugation_web: record.located_number("web"),
            gauged_web: record.located_number("gauged_web"),
            doubtful: after_a_gap,
        });
        (from, after_a_gap) = (to, false);
    }
    if records.is_empty() && !described.has_stray_line {
        let problem = Problem::error(
            Code::MissingProperty,
            described.origin.head,
            format!("{} `{}` has no plating", described.statement.keyword, described.name),
        );
        problems.push(problem.help("add a line such as `strake A = 15 AH32`"));
    }
    if from < length {
        strakes.push(stand_in(records.last().copied().unwrap_or(described), panel, from, length));
    } else if let Some(last) = strakes.last_mut() {
        last.doubtful |= after_a_gap;
    }
    strakes
}

/// Fails with no problem where a line that could not be read may be the cause.
fn end(record: &Record, path: &Path, from: f64, is_last: bool, may_lack_one: bool) -> Result<f64, Option<Problem>> {
    let (name, length, metres) = (&record.name, path.length(), |value: f64| trimmed(value, 3));
    let error = |span, message: String, help: &str| Err(Some(Problem::error(Code::Geometry, span, message).help(help)));
    let (to, span) = match (record.position("to"), record.number("width")) {
        (Some(_), Some(_)) => {
            return error(
                record.span("width"),
                format!("strake `{name}` has both `to` and `width`"),
                "keep one of them",
            );
        }
        (Some(to), None) => (locate(path, to, record.span("to"), &format!("strake `{name}` ends"))?, record.span("to")),
        (None, Some(width)) => (from + width, record.span("width")),
        (None, None) if is_last => (length, record.origin.head),
        (None, None) => {
            let problem = Problem::error(
                Code::MissingProperty,
                record.origin.head,
                format!("strake `{name}` does not say where it ends"),
            );
            return Err(Some(
                problem.help("only the last strake runs to the end; add `, to y …`, `, to z …` or `, width …`"),
            ));
        }
    };
    if to > length + JOIN {
        let left = format!("only {} m of the path is left for it", metres(length - from));
        error(span, format!("strake `{name}` runs {} m past the end of its panel", metres(to - length)), &left)
    } else if to - from < JOIN / 2.0 {
        let start = format!("strakes follow the path in order, and this one starts at {}", path.at(from));
        error(span, format!("strake `{name}` has no width left"), &start)
    } else if to >= length - JOIN {
        Ok(length)
    } else if !is_last {
        Ok(to)
    } else if may_lack_one {
        Err(None)
    } else {
        let message = format!("strake `{name}` leaves the last {} m of its panel without plating", metres(length - to));
        error(span, message, "add a strake, or leave out the end of the last one")
    }
}

fn stand_in(record: &Record, panel: PanelId, from: f64, to: f64) -> Strake {
    let size = Slot { span: record.origin.head, unit: None };
    Strake {
        name: record.name.clone(),
        origin: record.origin,
        panel,
        from,
        to,
        thickness: 0.0,
        material: GRADES[0].clone(),
        owners_extra: 0.0,
        source: SizeSource { size, grade: None, size_definition: None, grade_definition: None },
        waivers: Vec::new(),
        gauged: None,
        extent: None,
        end_thickness: None,
        corrugation_web: None,
        gauged_web: None,
        doubtful: true,
    }
}

/// Gives plating that could not be read the mean thickness of the rest, so that the stresses elsewhere stay near
/// the truth while a line is being typed.
pub(super) fn size_stand_ins(section: &mut Section) {
    let read = || section.strakes.iter().filter(|strake| strake.thickness > 0.0);
    let mean = read().map(|strake| strake.thickness).sum::<f64>() / read().count().max(1) as f64;
    section.strakes.iter_mut().filter(|strake| strake.thickness == 0.0).for_each(|strake| strake.thickness = mean);
}
