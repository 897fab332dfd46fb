//! Sets an arranged section down as the text of a ship.

use scantling_hull::geometry::{Axis, Point, Position};
use scantling_hull::schema::{COMPARTMENT, Content, Fallback, SHIP, ShipType, Statement, Words};
use scantling_hull::wording::{list, trimmed};
use scantling_syntax::{Tree, quote_name};

use super::Imported;
use super::arrange::{Panel, Row, Section};
use super::notes::{Kind, Notes};
use super::sketch::Room;
use super::steel::Steel;
use crate::plain::printable;

/// Characters of a line of notes.
const WIDTH: usize = 110;
const POINTS_ON_A_LINE: usize = 5;
/// m. A stated depth further than this from the top of the side is not believed.
const DEPTH_SLIP: f64 = 0.5;
/// Shares of the length each side of amidships: where a section is named for it, and where the deck is taken to be level.
const MIDSHIP: f64 = 0.1;
const NO_SHEER: f64 = 0.2;
const ASKED: [&str; 7] = ["length", "breadth", "depth", "draught", "ballast_draught", "block_coefficient", "speed"];

pub fn ship(section: &Section, mut notes: Notes) -> Result<Imported, String> {
    let placed = |&(index, _): &(usize, &Room)| section.spaces.iter().any(|space| space.room == Some(index));
    let rooms: Vec<&Room> = section.rooms.iter().enumerate().filter(placed).map(|(_, room)| room).collect();
    let mut blocks = vec![particulars(section, &rooms, &mut notes)];
    blocks.extend(materials(section));
    blocks.extend(rooms.iter().map(|room| compartment(room, &mut notes)));
    blocks.push(cross_section(section, &mut notes));
    let notes = notes.lines(WIDTH);
    let head =
        [printable(&section.heading.source).into_owned(), String::new()].into_iter().chain(notes.iter().cloned());
    let head: String = head.map(|line| format!("# {line}\n")).collect();
    let text =
        scantling_syntax::format(&Tree::parse(&format!("{head}\n{}", blocks.join("\n"))), &crate::manual::spelling);
    Ok(Imported { text: text.ok_or("a name or number in it cannot be written in a ship")?, notes })
}

fn block(head: &str, lines: impl IntoIterator<Item = String>) -> String {
    format!("{head} {{\n{}}}\n", lines.into_iter().map(|line| line + "\n").collect::<String>())
}

fn name(text: &str) -> String {
    quote_name(&printable(text).replace(['“', '”', '„', '«', '»'], "'"))
}

/// With the unit that the property has by default.
fn number(statement: &Statement, property: &str, value: f64) -> String {
    let unit = statement.property(property).and_then(|own| own.ty.unit()).map_or("", |unit| unit.symbol);
    format!("{property} = {} {unit}", trimmed(value, 4))
}

fn point(point: Point) -> String {
    format!("({}, {})", trimmed(point.y, 4), trimmed(point.z, 4))
}

fn path(points: &[Point]) -> String {
    let line = |points: &[Point]| points.iter().copied().map(point).collect::<Vec<_>>().join(" -> ");
    points.chunks(POINTS_ON_A_LINE).map(line).collect::<Vec<_>>().join(" ->\n")
}

fn position(position: Position) -> String {
    if position.axis == Axis::Girth { format!("{} m", trimmed(position.value, 3)) } else { position.to_string() }
}

fn particulars(section: &Section, rooms: &[&Room], notes: &mut Notes) -> String {
    let heading = &section.heading;
    let cargoes = [(Content::DryBulk, ShipType::BulkCarrier), (Content::CargoOil, ShipType::OilTanker)];
    let carried = cargoes.into_iter().find(|&(cargo, _)| rooms.iter().any(|room| room.content == Some(cargo)));
    let kind = carried.map(|(_, kind)| kind).or(heading.kind);
    let (mut lines, mut missing) = (Vec::new(), Vec::new());
    match kind {
        Some(kind) => {
            let source = if carried.is_some() { "the cargo" } else { "the model's ship type" };
            notes.add(Kind::Inferred, format!("`type` follows from {source}"));
            lines.push(format!("type = {}", kind.word()));
        }
        None => {
            missing.push("type");
            lines.push(format!("# type = {}", list(ShipType::ALL.iter().map(|own| own.word()), "or").replace('`', "")));
        }
    }
    missing.push("contract");
    lines.push("# contract = YEAR-MONTH-DAY".into());
    for property in ASKED {
        let value = heading.particular(property);
        let value = if property == "depth" { depth(section, value, notes) } else { value };
        missing.extend(value.is_none().then_some(property));
        lines.push(value.map_or_else(|| format!("# {property} = ?"), |value| number(&SHIP, property, value)));
    }
    let heavy = heading.particular("heavy_ballast_draught").filter(|_| kind == Some(ShipType::BulkCarrier));
    lines.extend(heavy.map(|value| number(&SHIP, "heavy_ballast_draught", value)));
    notes.add(Kind::Missing, format!("The ship's {}", list(missing, "and")));
    block(&format!("ship {}", name(&heading.ship)), lines)
}

/// Amidships the top of the side is the depth, whatever the model says.
fn depth(section: &Section, stated: Option<f64>, notes: &mut Notes) -> Option<f64> {
    let top = section
        .shell()
        .map(|shell| shell.max.z)
        .filter(|_| section.heading.distance_from_amidships().is_some_and(|own| own <= NO_SHEER));
    let has_bulwark = section.panels.iter().any(|panel| panel.role.is_shell() && panel.free_edge);
    match stated.zip(top).filter(|(stated, top)| (stated - top).abs() > DEPTH_SLIP) {
        Some((stated, top)) if top > stated && !has_bulwark => {
            notes.add(
                Kind::Inferred,
                format!("`depth` is the height of the deck at side; the model states {} m", trimmed(stated, 4)),
            );
            Some(top)
        }
        Some((_, top)) => {
            notes.add(Kind::Missing, format!("A look at `depth`, since the side ends at z {}", trimmed(top, 4)));
            stated
        }
        None => stated,
    }
}

fn materials(section: &Section) -> Vec<String> {
    let mut own: Vec<&Steel> = Vec::new();
    for panel in &section.panels {
        own.extend(
            panel.strakes.iter().map(|(plate, _)| &plate.steel).chain(panel.rows.iter().map(|row| &row.style.steel)),
        );
    }
    own.retain(|steel| !steel.is_built_in());
    own.sort_by_key(|steel| &steel.name);
    own.dedup_by_key(|steel| &steel.name);
    let material = |steel: &Steel| {
        let stress = |property, value| format!("{property} = {} N/mm2", trimmed(value, 1));
        let yield_stress = steel.yield_stress.map_or("# yield = ?".into(), |value| stress("yield", value));
        let rest = [
            steel.modulus.map(|value| stress("modulus", value)),
            steel.toughness.map(|own| format!("grade = {}", own.word())),
        ];
        block(&format!("material {}", steel.name), [yield_stress].into_iter().chain(rest.into_iter().flatten()))
    };
    own.into_iter().map(material).collect()
}

fn compartment(room: &Room, notes: &mut Notes) -> String {
    let mut lines =
        vec![room.content.map_or("# content = ?".into(), |content| format!("content = {}", content.word()))];
    if room.content.is_none() {
        notes.about(Kind::Missing, "The `content` of", &room.name);
    }
    if let Some([aft, forward]) = room.extent {
        lines.push(format!("extent = {} m .. {} m", trimmed(aft, 3), trimmed(forward, 3)));
    } else if room.content.is_none_or(|content| content.is_liquid() || content == Content::DryBulk) {
        notes.about(Kind::Missing, "The `extent` of", &room.name);
        lines.push("# extent = AFT .. FORWARD".into());
    }
    for &(property, value) in &room.numbers {
        match COMPARTMENT.property(property).map(|own| own.default) {
            Some(Fallback::Number(least)) if value == least => {}
            Some(Fallback::Number(least)) if value < least => {
                notes.about(
                    Kind::LeftOut,
                    format!("A `{property}` below the least that the rules allow, in"),
                    &room.name,
                );
            }
            _ => lines.push(number(&COMPARTMENT, property, value)),
        }
    }
    block(&format!("compartment {}", name(&room.name)), lines)
}

fn cross_section(section: &Section, notes: &mut Notes) -> String {
    let heading = &section.heading;
    if heading.x.is_none() {
        notes.add(Kind::Missing, "The section's `x`");
    }
    let mut lines = vec![
        heading.x.map_or("# x = ?".into(), |x| format!("x = {} m", trimmed(x, 3))),
        section.web_frame_spacing.map_or("# web_frame_spacing = ?".into(), web_frame_spacing),
    ];
    lines.extend((!section.symmetric).then(|| "symmetric = false".into()));
    lines.push(String::new());
    lines.extend(section.spaces.iter().map(|space| match space.room {
        Some(room) => format!("space {} = {}", name(&section.rooms[room].name), space.point),
        None => format!("# space NAME = {}", space.point),
    }));
    lines.push(String::new());
    lines.extend(section.hatches.iter().map(|(own, line)| format!("hatch {} = {}", name(own), path(line.points()))));
    lines.extend(section.panels.iter().map(|own| format!("\n{}", panel(own).trim_end())));
    let by_place = heading
        .x
        .filter(|_| heading.distance_from_amidships().is_some_and(|own| own > MIDSHIP))
        .map(|x| format!("x_{:.0}", x.abs()));
    block(&format!("section {}", name(heading.section.as_deref().or(by_place.as_deref()).unwrap_or("midship"))), lines)
}

fn web_frame_spacing(metres: f64) -> String {
    format!("web_frame_spacing = {} m", trimmed(metres, 4))
}

fn panel(panel: &Panel) -> String {
    let mut lines = vec![format!("role = {}", panel.role.word())];
    let flags = [
        ("tight", panel.tight, panel.role.is_usually_tight()),
        ("effective", panel.effective, true),
        ("free_edge", panel.free_edge, panel.role.usually_has_free_edge()),
    ];
    lines.extend(flags.iter().filter(|(_, own, usual)| own != usual).map(|(flag, own, _)| format!("{flag} = {own}")));
    lines.extend(panel.web_frame_spacing.map(web_frame_spacing));
    let radius = panel.radius.map(|radius| format!(", radius {} m", trimmed(radius, 3))).unwrap_or_default();
    lines.push(format!("path = {}{radius}", path(&panel.corners)));
    let mut start = 0.0;
    for (index, (plate, end)) in panel.strakes.iter().enumerate() {
        let limit = match panel.position(*end) {
            _ if index + 1 == panel.strakes.len() => String::new(),
            Position { axis: Axis::Girth, value } => {
                format!(", width {} m", trimmed(value - std::mem::replace(&mut start, value), 3))
            }
            to => format!(", to {to}"),
        };
        let own = name(plate.name.as_deref().unwrap_or_default());
        lines.push(format!("strake {own} = {} {}{limit}", trimmed(plate.thickness, 2), plate.steel.name));
    }
    lines.extend(panel.rows.iter().map(|own| row(own, panel)));
    let is_renamed = !panel.member.is_empty() && panel.member != panel.name;
    let source = if is_renamed { format!("{{ # {}", printable(&panel.member)) } else { "{".into() };
    format!("panel {} {source}\n{}\n}}\n", name(&panel.name), lines.join("\n"))
}

fn row(row: &Row, panel: &Panel) -> String {
    let [first, last] =
        [row.girths.first(), row.girths.last()].map(|girth| panel.position(girth.copied().unwrap_or(0.0)));
    let (from, count, style) = (position(first), row.girths.len(), &row.style);
    let mut clauses = vec![match row.every {
        None => format!("at {from}"),
        Some(every) if row.is_frames => format!("every {every}, from {from}, to {}", position(last)),
        Some(every) if last.value > first.value && (count == 2 || first.axis == Axis::Girth) => {
            format!("from {from}, every {every}, count {count}")
        }
        Some(every) => {
            let reach = (every / 1000.0 * (count - 1) as f64).copysign(last.value - first.value);
            format!("from {from}, to {}, every {every}", position(Position { value: first.value + reach, ..first }))
        }
    }];
    let words = [
        ("toward", style.toward.map(Words::word)),
        ("web", style.web.map(Words::word)),
        ("flange", style.flange.map(Words::word)),
        ("ends", style.ends.map(Words::word)),
    ];
    clauses.extend(words.into_iter().filter_map(|(property, word)| Some(format!("{property} {}", word?))));
    clauses.extend(style.span.map(|span| format!("span {} m", trimmed(span, 4))));
    let (keyword, own) =
        (if row.is_frames { "frames" } else { "stiffeners" }, name(style.name.as_deref().unwrap_or_default()));
    format!("{keyword} {own} = {} {}, {}", style.profile, style.steel.name, clauses.join(", "))
}
