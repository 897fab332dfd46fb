//! Places longitudinals and frames on their panel.

use std::collections::HashMap;

use super::capacity::{MOST_STIFFENERS, too_many_stiffeners};
use super::record::Record;
use super::strakes::locate;
use super::validate::missing;
use crate::geometry::{Axis, JOIN, Path, Position};
use crate::model::{Frames, Group, GroupId, GroupKind, Hand, Longitudinal, Panel, PanelId, Section};
use crate::problem::{Code, Problem};
use crate::schema::{self, Measured, Toward, WebAttitude, Words};

/// How far the last stiffener of a row may overshoot `to`, since spacings are often rounded.
const OVERSHOOT: f64 = 0.005;

/// `Err` if the section now has too many.
pub(super) fn add(
    section: &mut Section,
    panel: PanelId,
    [described, around]: [&Record; 2],
    owners_extra: f64,
    problems: &mut Vec<Problem>,
) -> Result<(), Problem> {
    let mut counts: HashMap<&str, usize> = HashMap::new();
    let first_on_panel = section.longitudinals.len();
    for record in described.children.iter().filter(|child| child.is(&schema::STIFFENERS) || child.is(&schema::FRAMES)) {
        let count = counts.entry(&record.name).or_default();
        let Some(profile) = record.profile().filter(|_| record.is_sound()) else {
            section[panel].may_lack_supports = true;
            continue;
        };
        let kind = if record.is(&schema::FRAMES) {
            frames(record, section, panel, *count + 1).map(GroupKind::Frames)
        } else {
            let neighbours = &section.longitudinals[first_on_panel..];
            row(record, &section[panel], GroupId(section.groups.len()), *count + 1)
                .and_then(|row| clear_of(row, neighbours, record, section))
                .map(|row| {
                    let first = section.longitudinals.len();
                    section.longitudinals.extend(row);
                    GroupKind::Longitudinals {
                        members: first..section.longitudinals.len(),
                        grouped: record.stated_flag("grouped").value,
                    }
                })
        };
        let Ok(kind) = kind.map_err(|problem| problems.push(problem)) else {
            section[panel].may_lack_supports = true;
            continue;
        };
        let group = Group {
            name: record.name.clone(),
            origin: record.origin,
            panel,
            kind,
            profile: profile.size,
            material: profile.material.clone(),
            owners_extra: record.number("owners_extra").unwrap_or(owners_extra),
            ends: record.stated_choice("ends"),
            span: record.number("span"),
            shear_span: record.number("shear_span"),
            access: record.flag("access") == Some(true),
            connections: match record.is(&schema::STIFFENERS) {
                true => super::fatigue::connections([record, described, around]),
                false => Vec::new(),
            },
            gauged: record.located_number("gauged"),
            source: profile.source,
            waivers: record.waivers(),
        };
        *count += group.longitudinals().count().max(1);
        section.groups.push(group);
        if section.longitudinals.len() > MOST_STIFFENERS {
            return Err(too_many_stiffeners(record.origin.head));
        }
    }
    Ok(())
}

fn frames(record: &Record, section: &Section, id: PanelId, number: usize) -> Result<Frames, Problem> {
    let panel = &section[id];
    let end = |property, default| match record.position(property) {
        Some(position) => locate(&panel.path, position, record.span(property), "these frames end"),
        None => Ok(default),
    };
    let (a, b) = (end("from", 0.0)?, end("to", panel.path.length())?);
    let (from, to) = (a.min(b), a.max(b));
    if to - from <= 2.0 * JOIN {
        return Err(Problem::error(Code::Geometry, record.origin.head, "these frames start and end at the same place"));
    }
    let overlaps = |other: &Frames| other.to.min(to) - other.from.max(from) > JOIN;
    if let Some(other) = section.groups_of(id).find(|&other| section[other].frames().is_some_and(overlaps)) {
        let problem = Problem::error(
            Code::Geometry,
            record.origin.head,
            format!("these frames overlap frames `{}`", section[other].name),
        );
        return Err(problem.help("give each its own stretch with `from` and `to`"));
    }
    Ok(Frames {
        number,
        spacing: record.number("every").unwrap_or(f64::NAN),
        from,
        to,
        side: side(record, panel, (from + to) / 2.0)?,
    })
}

fn row(record: &Record, panel: &Panel, group: GroupId, first_number: usize) -> Result<Vec<Longitudinal>, Problem> {
    let stand = |(girth, number)| {
        let (root, tangent) = (panel.path.at(girth), panel.path.tangent(girth));
        let side = side(record, panel, girth)?;
        let normal = side.of(tangent);
        let web = record.stated_choice::<WebAttitude>("web").value.direction(normal);
        let web_angle = web.dot(normal).clamp(0.0, 1.0).asin().to_degrees();
        if web_angle < 10.0 {
            return Err(Problem::error(
                Code::Geometry,
                record.span("web"),
                format!("at {root} this web would lie along its plate"),
            ));
        }
        let flange =
            record.choice("flange").unwrap_or(Toward::usual_flange(web)).side_of(web, root).ok_or_else(|| {
                Problem::error(Code::Geometry, record.span("flange"), "a flange cannot point along its own web")
            })?;
        Ok(Longitudinal { group, number, girth, root, side, web, flange: flange.of(web), web_angle })
    };
    girths(record, &panel.path)?.into_iter().zip(first_number..).map(stand).collect()
}

fn girths(record: &Record, path: &Path) -> Result<Vec<f64>, Problem> {
    let place = |position, property| locate(path, position, record.span(property), "this puts a stiffener");
    let clash = |a: &str, b: &str| {
        Problem::error(Code::InvalidValue, record.span(b), format!("`{a}` and `{b}` cannot both be given"))
    };
    let lacks = |name: &str, help: &str| {
        let problem = record.statement.property(name).map(|property| missing(record, property));
        problem.unwrap_or_else(|| clash(name, name)).help(help)
    };
    if let Some(at) = record.position("at") {
        return match ["from", "to", "every", "count"].into_iter().find(|rival| record.mentions(rival)) {
            Some(rival) => Err(clash("at", rival).help("`at` places one stiffener; a row starts with `from`")),
            None => Ok(vec![place(at, "at")?]),
        };
    }
    let usage =
        "write `at POSITION` for one, or `from POSITION, every SPACING` with `to POSITION` or `count N` for a row";
    let from = record.position("from").ok_or_else(|| lacks("from", usage))?;
    let step = record.number("every").ok_or_else(|| lacks("every", usage))? / 1000.0;
    let first = place(from, "from")?;
    let along = record.stated_choice::<Measured>("measured").value == Measured::Along;
    let start = if along { Position { axis: Axis::Girth, value: first } } else { from };
    let (direction, count, limit) = match (record.position("to"), record.number("count")) {
        (Some(_), Some(_)) => return Err(clash("to", "count")),
        (None, None) => return Err(lacks("to", usage)),
        (Some(to), None) => {
            let reach = path.measure(start.axis, place(to, "to")?) - start.value;
            (reach.signum(), ((reach.abs() + OVERSHOOT) / step).floor() + 1.0, "to")
        }
        (None, Some(count)) => {
            let rise = path.measure(from.axis, first + JOIN) - path.measure(from.axis, first - JOIN);
            (if along { rise.signum() } else { 1.0 }, count, "count")
        }
    };
    if count > MOST_STIFFENERS as f64 {
        return Err(too_many_stiffeners(record.span(limit)));
    }
    (0..count as u32)
        .map(|index| place(Position { value: start.value + direction * step * f64::from(index), ..start }, limit))
        .collect()
}

fn clear_of(
    row: Vec<Longitudinal>,
    neighbours: &[Longitudinal],
    record: &Record,
    section: &Section,
) -> Result<Vec<Longitudinal>, Problem> {
    for new in &row {
        if let Some(old) = neighbours.iter().find(|old| old.side == new.side && (old.girth - new.girth).abs() <= JOIN) {
            let message =
                format!("stiffener `{}.{}` already stands at {}", section[old.group].name, old.number, old.root);
            return Err(Problem::error(Code::Geometry, record.origin.head, message)
                .help("two in one place would be counted twice"));
        }
    }
    Ok(row)
}

pub(super) fn side(record: &Record, panel: &Panel, girth: f64) -> Result<Hand, Problem> {
    let hand = |toward: Toward| toward.side_of(panel.path.tangent(girth), panel.path.at(girth));
    let [usual, otherwise] = panel.role.usual_sides();
    let given: Option<Toward> = record.choice("toward");
    given.map_or_else(|| hand(usual).or_else(|| hand(otherwise)), hand).ok_or_else(|| {
        let message = format!(
            "`{}` runs along the plate at {}, so it names neither side",
            given.unwrap_or(usual).word(),
            panel.path.at(girth)
        );
        Problem::error(Code::Geometry, record.span("toward"), message)
    })
}
