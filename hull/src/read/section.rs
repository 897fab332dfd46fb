//! Builds a section from its record.

use std::sync::Arc;

use super::record::{Datum, Record};
use super::{capacity, fatigue, fe, stiffeners, strakes, transverse};
use crate::geometry::{Bounds, JOIN, Path, Point};
use crate::layout::{self, Fault, Layout};
use crate::model::{Extent, Hatch, Panel, PanelId, Section, Ship, SpaceMarker};
use crate::problem::{Code, Problem};
use crate::schema::{self, Role, ShipType};
use crate::span::Span;
use crate::wording::trimmed;

fn without_members(record: &Record) -> Section {
    let x = record.number("x").or(record.extent("extent").map(Extent::middle)).unwrap_or(0.0);
    Section {
        name: record.name.clone(),
        origin: record.origin,
        x,
        extent: record.extent("extent").unwrap_or(Extent { aft: x, forward: x }),
        symmetric: record.stated_flag("symmetric").value,
        web_frame_spacing: record.number("web_frame_spacing"),
        panels: Vec::new(),
        strakes: Vec::new(),
        groups: Vec::new(),
        longitudinals: Vec::new(),
        hatches: Vec::new(),
        markers: Vec::new(),
        bulkheads: Vec::new(),
        primaries: Vec::new(),
        parts: Vec::new(),
        hot_spots: Vec::new(),
        fe: Default::default(),
        waivers: record.waivers(),
        incomplete: false,
        layout: None,
        faults: Vec::new(),
    }
}

/// `known` is the layout of the same section with other sizes.
pub(super) fn build(record: &Record, ship: &Ship, known: Option<&Arc<Layout>>, problems: &mut Vec<Problem>) -> Section {
    let mut section = without_members(record);
    let added = capacity::section_problem(record).map_or_else(|| add_panels(&mut section, record, ship, problems), Err);
    let Ok(all_read) = added.map_err(|too_large| problems.push(too_large)) else {
        return Section { incomplete: true, ..without_members(record) };
    };
    let lacks_a_panel = !all_read || record.has_stray_line;
    let lacks_a_boundary = !add_hatches_and_spaces(&mut section, record, ship, problems) || lacks_a_panel;
    section.incomplete |= lacks_a_panel;
    section.panels.iter_mut().for_each(|panel| panel.may_lack_supports |= lacks_a_panel);
    strakes::size_stand_ins(&mut section);
    if section.panels.is_empty() {
        if !lacks_a_panel && !record.broken {
            problems.push(Problem::error(
                Code::MissingProperty,
                record.origin.head,
                format!("section `{}` has no panels", record.name),
            ));
        }
        return section;
    }
    let placed = record.is_sound() && fits_the_ship(&section, record, ship, problems);
    let mut faults = Vec::new();
    let known = known.filter(|_| problems.is_empty()).cloned();
    let layout =
        known.or_else(|| layout::build(&section, ship, ship.kind != ShipType::Other, &mut faults).map(Arc::new));
    section.layout = layout.filter(|_| placed);
    transverse::add(&mut section, record, ship, problems);
    fe::add(&mut section, record, problems);
    fatigue::add_hot_spots(&mut section, record, ship, problems);
    // Gaps and leaks that may only follow from a line already reported are held back.
    if !lacks_a_boundary && !record.lost("symmetric") {
        for Fault { problem, at } in faults {
            section.faults.extend(at.filter(|_| problem.is_error()));
            problems.push(problem);
        }
    }
    section
}

/// Whether all of them could be read. `Err` if they have too many stiffeners.
fn add_panels(
    section: &mut Section,
    record: &Record,
    ship: &Ship,
    problems: &mut Vec<Problem>,
) -> Result<bool, Problem> {
    let centre = Bounds::of(record.all(&schema::PANEL).filter_map(|panel| panel.path("path")).flatten()).centre();
    let inside = if section.symmetric { Point::new(0.0, centre.z) } else { centre };
    let mut all_read = true;
    for described in record.all(&schema::PANEL) {
        let Some(panel) = panel(described, record, inside, section.symmetric, problems) else {
            all_read = false;
            continue;
        };
        let id = PanelId(section.panels.len());
        section.panels.push(panel);
        let owners_extra =
            described.number("owners_extra").or(record.number("owners_extra")).unwrap_or(ship.owners_extra);
        let laid = strakes::lay(described, &section[id].path, id, owners_extra, problems);
        section.incomplete |= laid.iter().any(|strake| strake.doubtful);
        section.strakes.extend(laid);
        stiffeners::add(section, id, [described, record], owners_extra, problems)?;
        section.incomplete |= section[id].may_lack_supports;
    }
    Ok(all_read)
}

fn panel(
    record: &Record,
    section: &Record,
    inside: Point,
    symmetric: bool,
    problems: &mut Vec<Problem>,
) -> Option<Panel> {
    let (role, points) = (record.choice("role")?, record.path("path").filter(|_| record.is_sound())?);
    let path = match (record.number("radius"), &points[..]) {
        (None, _) => straight(points, record.span("path")),
        (Some(radius), &[from, to]) => Path::arc(from, to, radius, inside).ok_or_else(|| {
            let message = format!("a radius of {} m cannot join {from} and {to}", trimmed(radius, 3));
            let least = trimmed(from.distance(to) / 2.0, 3);
            Problem::error(Code::Geometry, record.span("radius"), message)
                .help(format!("the ends must differ, and the radius be at least {least} m"))
        }),
        (Some(_), _) => Err(Problem::error(Code::Geometry, record.span("radius"), "an arc has just two points")
            .help("give the arc a panel of its own")),
    };
    let path = path
        .and_then(|path| admit(path, symmetric, record.span("path")))
        .map_err(|problem| problems.push(problem))
        .ok()?;
    let corrugated = record.all(&schema::CORRUGATION).next().is_some();
    Some(Panel {
        name: record.name.clone(),
        origin: record.origin,
        role,
        role_span: record.span("role"),
        path,
        path_span: record.span("path"),
        tight: record.flag("tight").unwrap_or(role.is_usually_tight()),
        effective: record.stated_flag("effective").value && !corrugated,
        free_edge: record.flag("free_edge").unwrap_or(role.usually_has_free_edge()),
        web_frame_spacing: record.number("web_frame_spacing").or(section.number("web_frame_spacing")),
        deck_load: record.number("deck_load"),
        openings: record.stated_number("openings").value,
        waterline_angle: record.number("waterline_angle").or(section.number("waterline_angle")),
        corrugated,
        waivers: record.waivers(),
        may_lack_supports: record.has_stray_line,
    })
}

fn straight(points: Vec<Point>, span: Span) -> Result<Path, Problem> {
    Path::through(points)
        .ok_or_else(|| Problem::error(Code::Geometry, span, "this path starts and ends at the same point"))
}

fn admit(path: Path, symmetric: bool, span: Span) -> Result<Path, Problem> {
    if path.length() <= 2.0 * JOIN {
        Err(Problem::error(
            Code::Geometry,
            span,
            format!("this path is only {} mm long", trimmed(path.length() * 1000.0, 1)),
        )
        .help("coordinates are in m"))
    } else if symmetric && path.bounds().min.y < -0.001 {
        let problem = Problem::error(Code::Geometry, span, "this path reaches to starboard, where y is negative");
        Err(problem.help("describe the port half alone, or set `symmetric = false` and describe both"))
    } else {
        Ok(path)
    }
}

/// Whether all of them could be read.
fn add_hatches_and_spaces(section: &mut Section, record: &Record, ship: &Ship, problems: &mut Vec<Problem>) -> bool {
    let described = || record.all(&schema::HATCH).chain(record.all(&schema::SPACE));
    for child in described().filter(|child| child.is_sound()) {
        let Some(value) = &child.value else { continue };
        match &value.datum {
            Datum::Path(points) => {
                match straight(points.clone(), value.span).and_then(|path| admit(path, section.symmetric, value.span)) {
                    Ok(path) => section.hatches.push(Hatch { name: child.name.clone(), origin: child.origin, path }),
                    Err(problem) => problems.push(problem),
                }
            }
            &Datum::Point(point) => {
                let compartment = ship.compartment_ids().find(|&id| ship[id].name == child.name);
                section.markers.extend(compartment.map(|compartment| SpaceMarker {
                    origin: child.origin,
                    compartment,
                    point,
                }));
            }
            _ => {}
        }
    }
    section.hatches.len() + section.markers.len() == described().count()
}

/// Loads come from the particulars and the section's place, so a section that contradicts them cannot be checked.
fn fits_the_ship(section: &Section, record: &Record, ship: &Ship, problems: &mut Vec<Problem>) -> bool {
    let Some(particulars) = ship.particulars else { return true };
    let before = problems.len();
    let (place, extent) = (record.span(if record.mentions("extent") { "extent" } else { "x" }), section.extent);
    let metres = |value: f64| trimmed(value, 3);
    let mut must_lie_in = |range: Extent, what: String, span: Span| {
        if !range.contains(extent.aft) || !range.contains(extent.forward) {
            let message = format!(
                "section `{}` lies outside {what}, which runs from {} m to {} m",
                section.name,
                metres(range.aft),
                metres(range.forward)
            );
            problems.push(Problem::error(Code::InvalidValue, span, message));
        }
    };
    must_lie_in(Extent { aft: 0.0, forward: particulars.length }, "the rule length".into(), place);
    if let (Some(aft), Some(forward)) =
        (ship.still_water.first().and_then(|first| first.x), ship.still_water.last().and_then(|last| last.x))
    {
        must_lie_in(Extent { aft, forward }, "the `still_water` table".into(), place);
    }
    for marker in &section.markers {
        let compartment = &ship[marker.compartment];
        let span = if section.origin.whole.contains(marker.origin.head) { marker.origin.head } else { place };
        compartment.extent.into_iter().for_each(|range| must_lie_in(range, format!("`{}`", compartment.name), span));
    }
    if !extent.contains(section.x) {
        problems.push(Problem::error(Code::InvalidValue, record.span("x"), "`x` lies outside the section's `extent`"));
    }
    let shell = section.panels.iter().filter(|panel| panel.role.is_shell());
    let bounds = Bounds::of(shell.flat_map(|panel| panel.path.points().iter().copied()));
    let half_breadth = bounds.max.y.max(-bounds.min.y);
    if half_breadth > particulars.breadth / 2.0 + 0.05 {
        let message = format!(
            "the shell reaches y {}, but the ship's `breadth` is only {} m",
            metres(half_breadth),
            metres(particulars.breadth)
        );
        problems.push(Problem::error(Code::Geometry, section.origin.head, message));
    }
    let amidships = (section.x / particulars.length - 0.5).abs() <= 0.1;
    if bounds.min.z.is_finite() && (bounds.min.z < -0.05 || (amidships && bounds.min.z > 0.05)) {
        let message = format!("the bottom lies at z {}, but z is measured from the baseline", metres(bounds.min.z));
        problems.push(Problem::error(Code::Geometry, section.origin.head, message));
    }
    let fits = problems.len() == before;
    let has_a_side = section.panels.iter().any(|panel| panel.role == Role::Side);
    if amidships
        && has_a_side
        && !section.incomplete
        && (bounds.max.z - particulars.depth).abs() > 0.05 * particulars.depth
    {
        let message = format!(
            "the side shell ends at z {}, but the ship's `depth` is {} m",
            metres(bounds.max.z),
            metres(particulars.depth)
        );
        problems.push(Problem::warning(Code::Geometry, section.origin.head, message));
    }
    fits
}
