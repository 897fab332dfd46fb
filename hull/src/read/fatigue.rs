//! Reads the ship's service, end connections and hot spots.

use super::record::{Datum, Record};
use crate::model::{EndConnection, HotSpot, Item, Lifetime, Reading, Section, Ship, Stated};
use crate::problem::{Code, Problem};
use crate::schema::{self, Joint, Voyage, Words};
use crate::wording::{nearest, trimmed};

/// Properties that only the simplified method for a knuckle uses.
const OF_A_KNUCKLE: [&str; 4] = ["radius", "thicker_web", "longitudinal_rib", "transverse_rib"];

fn is_whole(record: &Record) -> bool {
    record.is_sound() && !record.has_stray_line && record.children.iter().all(is_whole)
}

pub(super) fn lifetime(file: &Record, ship: &Record, problems: &mut Vec<Problem>) -> Lifetime {
    let record = file.all(&schema::FATIGUE).next();
    let (number, before) = (|property| record?.number(property), problems.len());
    for property in ["design_draught", "normal_ballast_draught"] {
        if let (Some(record), Some(own), Some(limit)) = (record, number(property), ship.number("draught"))
            && own > limit
        {
            let message =
                format!("`{property}` is {} m, more than the `draught` of {} m", trimmed(own, 3), trimmed(limit, 3));
            problems.push(Problem::error(Code::InvalidValue, record.span(property), message));
        }
    }
    Lifetime {
        design_life: Stated::or(number("design_life"), 25.0),
        design_draught: number("design_draught"),
        normal_ballast_draught: number("normal_ballast_draught"),
        ballast_block_coefficient: number("ballast_block_coefficient"),
        doubtful: problems.len() > before || !file.all(&schema::FATIGUE).all(is_whole),
    }
}

pub(super) fn add_hot_spots(section: &mut Section, record: &Record, ship: &Ship, problems: &mut Vec<Problem>) {
    let hot_spots = record.all(&schema::HOT_SPOT).map(|record| hot_spot(record, section, ship, problems)).collect();
    section.hot_spots = hot_spots;
}

/// `blocks` runs from the innermost outward.
pub(super) fn connections(blocks: [&Record; 3]) -> Vec<EndConnection> {
    let of_kind = |(statement, at_bulkhead)| {
        let block = blocks.into_iter().find(|block| block.all(statement).next().is_some())?;
        let record = block.all(statement).next()?;
        let sketch = match record.value.as_ref().map(|value| &value.datum) {
            Some(&Datum::Number(sketch)) if block.all(statement).all(is_whole) => Some(sketch as usize),
            _ => None,
        };
        Some(EndConnection {
            origin: record.origin,
            at_bulkhead,
            sketch,
            attachment: record.number("attachment"),
            clearance: record.number("clearance"),
            span: record.number("span"),
            offset: record.stated_number("offset"),
            deformation_factor: record.number("deformation_factor"),
            axial_factor: record.number("axial_factor"),
            bending_factor: record.number("bending_factor"),
        })
    };
    [(&schema::FRAME_CONNECTION, false), (&schema::BULKHEAD_CONNECTION, true)].into_iter().filter_map(of_kind).collect()
}

fn hot_spot(record: &Record, section: &Section, ship: &Ship, problems: &mut Vec<Problem>) -> HotSpot {
    let (before, flag) = (problems.len(), |property| record.stated_flag(property).value);
    let (plate, joint) = (plate(record, section, problems), record.stated_choice::<Joint>("joint"));
    let mut refuse = |property: &str, message: String| {
        problems.push(Problem::error(Code::InvalidValue, record.span(property), message));
    };
    if !record.mentions("knuckle") {
        for property in OF_A_KNUCKLE.into_iter().filter(|property| record.entry(property).is_some()) {
            refuse(property, format!("`{property}` counts only in the simplified method, which `knuckle` selects"));
        }
    } else if matches!(joint.value, Joint::Butt | Joint::FreeEdge) {
        refuse("joint", "the joint of a `knuckle` is `welded` or `bent`".into());
    } else if record.entry("radius").is_some() && joint.value != Joint::Bent && !record.lost("joint") {
        refuse("radius", "only a knuckle with `joint = bent` has a `radius`".into());
    }
    let readings = readings(record, problems);
    let exposed_to = record.text("exposed_to");
    HotSpot {
        name: record.name.clone(),
        origin: record.origin,
        plate: plate.filter(|_| is_whole(record) && problems.len() == before),
        joint,
        weld_toe: record.number("weld_toe"),
        element_size: record.number("element_size"),
        angle: record.number("angle"),
        ground: flag("ground"),
        exposed_to: ship.compartment_ids().find(|&id| exposed_to.as_ref() == Some(&ship[id].name)),
        predominant: flag("predominant"),
        knuckle: record.choice("knuckle"),
        radius: record.number("radius"),
        thicker_web: flag("thicker_web"),
        longitudinal_rib: flag("longitudinal_rib"),
        transverse_rib: flag("transverse_rib"),
        readings,
        waivers: record.waivers(),
    }
}

/// A name that is missing may only follow from a line that could not be read, which is already reported.
fn plate(record: &Record, section: &Section, problems: &mut Vec<Problem>) -> Option<Item> {
    let wanted = record.text("plate")?;
    let name = |item| match item {
        Item::Strake(id) => format!("{}/{}", section[section[id].panel].name, section[id].name),
        Item::Group(id) => format!("{}/{}", section[section[id].panel].name, section[id].name),
        Item::Part(id) => section[id].path.clone(),
    };
    let mut named: Vec<(String, Item)> = section.items().map(|item| (name(item), item)).collect();
    // Rows may share a name, so a stiffener's number tells them apart.
    let numbered = |group, number| (format!("{}.{number}", name(Item::Group(group))), Item::Group(group));
    named.extend(section.longitudinals.iter().map(|own| numbered(own.group, own.number)));
    named.extend(section.group_ids().filter_map(|group| Some(numbered(group, section[group].frames()?.number))));
    let problem = |code, message: String| Problem::error(code, record.span("plate"), message);
    match named.iter().filter(|(name, _)| *name == wanted).collect::<Vec<_>>()[..] {
        [&(_, item)] => return Some(item),
        [] if section.incomplete || section.layout.is_none() => {}
        [] => {
            let near = nearest(&wanted, named.iter().map(|(name, _)| name.as_str())).map(|name| format!("\"{name}\""));
            let problem = problem(Code::UnknownName, format!("section `{}` has no member `{wanted}`", section.name));
            problems.push(problem.suggest(near.as_deref(), "name it as a report does, such as \"inner_bottom/D\""));
        }
        _ => {
            let problem = problem(Code::InvalidValue, format!("several rows are named `{wanted}`"));
            problems.push(problem.help(format!("add the stiffener's number, as in \"{wanted}.1\"")));
        }
    }
    None
}

fn readings(hot_spot: &Record, problems: &mut Vec<Problem>) -> Vec<Reading> {
    let read = |record: &Record| {
        let Datum::Word(word) = record.value.as_ref()?.datum else { return None };
        Some(Reading {
            origin: record.origin,
            voyage: Voyage::from_word(word)?,
            case: record.choice("case"),
            near: record.number("near")?,
            far: record.number("far")?,
            mean: record.number("mean"),
        })
    };
    let mut readings: Vec<Reading> = Vec::new();
    for new in hot_spot.all(&schema::READING).filter(|record| record.is_sound()).filter_map(read) {
        if readings.iter().any(|old| (old.voyage, old.case) == (new.voyage, new.case)) {
            let case = new.case.map(|case| format!(", case {}", case.word())).unwrap_or_default();
            let message = format!("there is already a `reading` for {}{case}", new.voyage.word());
            problems.push(Problem::error(Code::Duplicate, new.origin.head, message));
        } else {
            readings.push(new);
        }
    }
    readings
}
