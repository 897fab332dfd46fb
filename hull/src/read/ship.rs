//! Builds everything outside the sections.

use super::evaluate::{Reader, Reported};
use super::record::{Datum, Record};
use super::validate::{require, require_property};
use crate::model::{Compartment, FrameTable, Material, Origin, Particulars, Ship, Stated, StillWater};
use crate::problem::{Code, Problem};
use crate::schema::{self, Content, Conversion, Freeboard, ShipType, Words};
use crate::units;
use crate::wording::trimmed;

pub(super) fn materials(file: &Record, problems: &mut Vec<Problem>) -> Vec<(Material, Origin)> {
    let mut materials = Vec::new();
    for record in file.all(&schema::MATERIAL) {
        if Material::built_in(&record.name).is_some() || units::find(&record.name).is_some() {
            let message = format!("`{}` is already a built-in grade or a unit", record.name);
            problems.push(Problem::error(Code::Duplicate, record.origin.head, message).help("choose another name"));
        } else if let Some(yield_stress) = record.number("yield").filter(|_| record.is_sound()) {
            let (name, modulus) = (record.name.clone().into(), record.stated_number("modulus").value);
            materials
                .push((Material { name, yield_stress, modulus, toughness: record.choice("grade") }, record.origin));
        }
    }
    materials
}

pub(super) fn frame_table(file: &Record, problems: &mut Vec<Problem>) -> Option<Result<FrameTable, Reported>> {
    let table = file.all(&schema::FRAME_TABLE).next()?;
    let spacings: Vec<&Record> = table.all(&schema::FRAME_SPACING).collect();
    let sound = table.is_sound() && !table.has_stray_line && spacings.iter().all(|spacing| spacing.is_sound());
    let Some(origin) = table.number("origin").filter(|_| sound) else { return Some(Err(Reported)) };
    let mut refuse = |problem| {
        problems.push(problem);
        Some(Err(Reported))
    };
    let mut runs: Vec<(f64, f64)> = Vec::new();
    for (index, spacing) in spacings.iter().enumerate() {
        let Some(Datum::Number(mm)) = spacing.value.as_ref().map(|value| &value.datum) else { continue };
        let last = match spacing.number("to") {
            Some(to) if to <= runs.last().map_or(0.0, |run| run.1) => {
                return refuse(Problem::error(
                    Code::InvalidValue,
                    spacing.span("to"),
                    "the runs of frames must go forward from frame 0",
                ));
            }
            _ if index + 1 == spacings.len() => f64::INFINITY,
            Some(to) => to,
            None => {
                return refuse(Problem::error(
                    Code::MissingProperty,
                    spacing.origin.head,
                    "only the last `spacing` can do without `to`",
                ));
            }
        };
        runs.push((mm / 1000.0, last));
    }
    if runs.is_empty() {
        return refuse(Problem::error(Code::MissingProperty, table.origin.head, "the frame table needs a `spacing`"));
    }
    Some(Ok(FrameTable { origin, runs }))
}

/// Also reports the required properties that are missing anywhere, since that depends on the ship's type.
pub(super) fn build(file: &mut Record, reader: &mut Reader) -> Option<Ship> {
    let problems = &mut reader.problems;
    let kind = file.all(&schema::SHIP).next().and_then(|ship| ship.choice("type"));
    let under_rules = kind.is_some_and(|kind| kind != ShipType::Other);
    require(file, under_rules, problems);
    for record in file.children.iter_mut().filter(|_| under_rules) {
        if record.is(&schema::SHIP) && record.choice("conversion") == Some(Conversion::Partial) {
            require_property(record, "original_contract", problems);
        } else if record.is(&schema::COMPARTMENT) && record.mentions("heavy_filling") {
            require_property(record, "heavy_density", problems);
        }
        if record.is(&schema::SHIP) && !record.mentions("rules") {
            require_property(record, "contract", problems);
        } else if record.is(&schema::SECTION) && !record.mentions("extent") {
            require_property(record, "x", problems);
        }
    }
    let record = file.all(&schema::SHIP).next()?;
    let particulars = particulars(record, problems).filter(|_| under_rules);
    let still_water = still_water(file, problems);
    let doubtful = file.broken
        || file.all(&schema::SHIP).any(|ship| !ship.is_sound())
        || (under_rules && particulars.is_none())
        || still_water.is_none();
    Some(Ship {
        name: record.name.clone(),
        origin: record.origin,
        kind: kind.unwrap_or(ShipType::Other),
        doubtful,
        contract: record.date("contract"),
        rules: record.choice("rules"),
        contract_amended: record.date("contract_amended"),
        option_exercised: record.date("option_exercised"),
        design_altered: record.date("design_altered"),
        service: record.stated_choice("service").value,
        conversion: record.stated_choice("conversion").value,
        original_contract: record.date("original_contract"),
        forward_draughts: [record.number("forward_draught"), record.number("forward_draught_ballasted")],
        aft_peak_bulkhead: record.number("aft_peak_bulkhead"),
        particulars: particulars.filter(|_| !doubtful),
        owners_extra: record.number("owners_extra").unwrap_or(0.0),
        materials: reader.materials.clone(),
        frame_table: reader.frame_table.clone().and_then(Result::ok),
        still_water: still_water.unwrap_or_default(),
        lifetime: super::fatigue::lifetime(file, record, problems),
        compartments: file
            .all(&schema::COMPARTMENT)
            .map(|record| compartment(record, file, particulars, problems))
            .collect(),
        waivers: [file.waivers(), record.waivers()].concat(),
        written: record.properties.iter().filter_map(|(name, entry)| Some((*name, entry.as_ref()?.span))).collect(),
    })
}

fn particulars(ship: &Record, problems: &mut Vec<Problem>) -> Option<Particulars> {
    let before = problems.len();
    for (lower, upper) in [("draught", "depth"), ("ballast_draught", "draught"), ("heavy_ballast_draught", "draught")] {
        if let (Some(low), Some(high)) = (ship.number(lower), ship.number(upper))
            && low > high
        {
            let message =
                format!("`{lower}` is {} m, more than the `{upper}` of {} m", trimmed(low, 3), trimmed(high, 3));
            problems.push(Problem::error(Code::InvalidValue, ship.span(lower), message));
        }
    }
    for later in ["contract_amended", "option_exercised", "design_altered"] {
        if ship.date(later).zip(ship.date("contract")).is_some_and(|(date, contract)| date < contract) {
            problems.push(Problem::error(
                Code::InvalidValue,
                ship.span(later),
                format!("`{later}` is earlier than the `contract`"),
            ));
        }
    }
    let (depth, draught) = (ship.number("depth")?, ship.number("draught")?);
    let is_tanker = ship.choice("type") == Some(ShipType::OilTanker);
    let particulars = Particulars {
        length: ship.number("length")?,
        breadth: ship.number("breadth")?,
        depth,
        draught,
        ballast_draught: ship.number("ballast_draught")?,
        block_coefficient: ship.number("block_coefficient")?,
        speed: ship.number("speed")?,
        bilge_keels: ship.stated_flag("bilge_keels"),
        loaded_gm: ship.number("loaded_gm"),
        part_load_gm: ship.number("part_load_gm"),
        ballast_gm: ship.number("ballast_gm"),
        damaged_waterline: Stated::or(ship.number("damaged_waterline"), depth),
        notation: ship.stated_choice("notation"),
        heavy_ballast_draught: Stated::or(ship.number("heavy_ballast_draught"), 0.6 * draught),
        cargo_density: ship.stated_number("cargo_density"),
        grab_mass: ship.number("grab_mass"),
        deadweight: ship.number("deadweight"),
        freeboard: Stated::or(ship.choice("freeboard"), if is_tanker { Freeboard::A } else { Freeboard::B60 }),
        freeboard_length: Stated::or(ship.number("freeboard_length"), ship.number("length")?),
    };
    (problems.len() == before).then_some(particulars)
}

/// `None` when any of it could not be read.
fn still_water(file: &Record, problems: &mut Vec<Problem>) -> Option<Vec<StillWater>> {
    let mut stations = Vec::new();
    for record in file.all(&schema::STILL_WATER) {
        if !record.is_sound() || record.has_stray_line {
            return None;
        }
        let magnitude = |property| record.number(property).map(f64::abs);
        stations.push(StillWater {
            origin: record.origin,
            x: record.number("x"),
            hogging: magnitude("hogging"),
            sagging: magnitude("sagging"),
            harbour_hogging: magnitude("harbour_hogging"),
            harbour_sagging: magnitude("harbour_sagging"),
            flooded_hogging: magnitude("flooded_hogging"),
            flooded_sagging: magnitude("flooded_sagging"),
            flooded_shear: magnitude("flooded_shear"),
            full_load_sagging: magnitude("full_load_sagging"),
            service_moments: [record.number("full_load_moment"), record.number("ballast_moment")],
            shear: [magnitude("shear"), magnitude("negative_shear").or(magnitude("shear"))],
            harbour_shear: [
                magnitude("harbour_shear"),
                magnitude("harbour_negative_shear").or(magnitude("harbour_shear")),
            ],
        });
    }
    stations.sort_by(|a, b| a.x.unwrap_or(f64::MIN).total_cmp(&b.x.unwrap_or(f64::MIN)));
    for pair in stations.windows(2) {
        let (origin, message) = match (pair[0].x, pair[1].x) {
            (None, _) => (pair[0].origin, "with several `still_water` statements, each needs its `x`"),
            (Some(aft), Some(forward)) if forward - aft < 0.001 => {
                (pair[1].origin, "there is already a `still_water` at this `x`")
            }
            _ => continue,
        };
        problems.push(Problem::error(Code::Duplicate, origin.head, message));
        return None;
    }
    Some(stations)
}

/// Properties that only mean something for some contents. Elsewhere they would be ignored unnoticed.
const ONLY_FOR: &[(&str, &[Content])] = &[
    ("cellular", &[Content::Ballast, Content::Fuel, Content::FreshWater]),
    ("heavy_density", &[Content::CargoOil]),
    ("heavy_filling", &[Content::CargoOil]),
    ("homogeneous_density", &[Content::CargoOil]),
    ("exchange", &[Content::Ballast, Content::DryBulk]),
    ("cargo_mass", &[Content::DryBulk]),
    ("alternate_mass", &[Content::DryBulk]),
    ("empty_in_alternate", &[Content::DryBulk]),
    ("ballast_hold", &[Content::DryBulk]),
    ("angle_of_repose", &[Content::DryBulk]),
    ("hatch_length", &[Content::DryBulk]),
    ("coaming_top", &[Content::DryBulk]),
    ("stool_volume", &[Content::DryBulk]),
    ("volume", &[Content::DryBulk]),
    ("foremost", &[Content::DryBulk]),
];

fn compartment(record: &Record, file: &Record, ship: Option<Particulars>, problems: &mut Vec<Problem>) -> Compartment {
    let content = record.choice("content");
    for &(property, contents) in ONLY_FOR {
        if let Some(content) = content.filter(|content| record.entry(property).is_some() && !contents.contains(content))
        {
            let message = format!("`{property}` has no effect on a compartment of `{}`", content.word());
            problems.push(Problem::warning(Code::InvalidValue, record.span(property), message));
        }
    }
    Compartment {
        name: record.name.clone(),
        origin: record.origin,
        content: content.unwrap_or(Content::Void),
        extent: record.extent("extent"),
        density: record.stated_number("density"),
        valve_pressure: record.stated_number("valve_pressure"),
        air_pipe: record.stated_number("air_pipe"),
        heated: record.stated_flag("heated"),
        exchange: record.stated_choice("exchange"),
        cellular: Stated::or(record.flag("cellular"), content == Some(Content::Ballast)),
        web_openings: record.stated_number("web_openings"),
        wash_bulkheads: record.number("wash_bulkheads").unwrap_or(0.0),
        wash_openings: record.stated_number("wash_openings"),
        wash_shear_area: record.number("wash_shear_area"),
        heavy_density: record.number("heavy_density"),
        heavy_filling: record.located_number("heavy_filling"),
        homogeneous_density: record.number("homogeneous_density"),
        cargo_mass: record.number("cargo_mass"),
        alternate_mass: record.number("alternate_mass"),
        ballast_hold: record.stated_flag("ballast_hold"),
        hold: super::hold::data(record, ship, problems),
        waivers: record.waivers(),
        doubtful: file.all(&schema::COMPARTMENT).any(|other| other.name == record.name && !other.is_sound())
            || record.all(&schema::STEEL_COILS).any(|coils| !coils.is_sound() || coils.has_stray_line),
    }
}
