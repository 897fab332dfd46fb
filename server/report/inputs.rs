//! The particulars that the checks rest on, and which of them are defaults.

use scantling_hull::model::{
    Compartment, Particulars, Primary, PrimaryKind, Section, Ship, Stated, SteelCoils, StillWater,
};
use scantling_hull::schema::{self, Content, ShipType, Statement, Words};
use scantling_hull::wording::trimmed;
use scantling_rules::Member;
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
pub struct Input {
    /// Named as a member is.
    pub of: String,
    pub name: &'static str,
    /// `null` where the default is not one number.
    value: Value,
    unit: Option<&'static str>,
    pub given: bool,
    /// The value with its unit, or the default in words.
    pub text: String,
}

/// A property's name and value. `null` leaves the schema to describe the default.
type Entry = (&'static str, Stated<Value>);

fn given(value: impl Into<Value>) -> Stated<Value> {
    Stated { value: value.into(), given: true }
}

fn optional(value: Option<impl Into<Value>>) -> Stated<Value> {
    Stated::or(value.map(Into::into), Value::Null)
}

fn stated(Stated { value, given }: Stated<impl Into<Value>>) -> Stated<Value> {
    Stated { value: value.into(), given }
}

fn word(Stated { value, given }: Stated<impl Words>) -> Stated<Value> {
    Stated { value: value.word().into(), given }
}

pub fn of(ship: &Ship, sections: &[&Section]) -> Vec<Input> {
    let inputs_of = |member: Member| {
        let (statement, entries) = match member {
            Member::Ship => (&schema::SHIP, of_ship(ship)),
            Member::StillWater(station) => (&schema::STILL_WATER, of_station(ship, Some(&ship.still_water[station]))),
            Member::Compartment(id) => (&schema::COMPARTMENT, of_compartment(&ship[id])),
            _ => return Vec::new(),
        };
        let mut inputs = described(&member.name(ship, None), statement, entries);
        if member == Member::Ship && ship.still_water.is_empty() && ship.particulars.is_some() {
            inputs.extend(described("ship/still_water", &schema::STILL_WATER, of_station(ship, None)));
        }
        if let Member::Compartment(id) = member
            && let Some(coils) = ship[id].hold.steel_coils
        {
            let owner = format!("{}/steel_coils", member.name(ship, None));
            inputs.extend(described(&owner, &schema::STEEL_COILS, of_coils(coils)));
        }
        inputs
    };
    let of_primaries = sections.iter().flat_map(|&section| {
        section.primaries.iter().flat_map(move |primary| {
            let (statement, entries) = of_primary(primary);
            described(&Member::Part(primary.part).name(ship, Some(section)), statement, entries)
        })
    });
    let of_models = sections.iter().flat_map(|&section| of_models(section));
    let of_ship = Member::of_ship(ship).flat_map(inputs_of).chain(of_fatigue(ship, sections));
    of_ship.chain(of_primaries).chain(of_models).collect()
}

/// Which tables the FE checks rest on.
fn of_models(section: &Section) -> impl Iterator<Item = Input> {
    let with_tables = section.fe.models.iter().filter_map(|model| Some((model, model.file.as_ref()?)));
    with_tables.flat_map(|(model, file)| {
        let entries = vec![("table", given(file.path.as_str())), ("sign", given(model.sign.word()))];
        described(&format!("{}/{}", section.name, model.name), &schema::FE_MODEL, entries)
    })
}

/// Only where fatigue is checked.
fn of_fatigue(ship: &Ship, sections: &[&Section]) -> Vec<Input> {
    let has_details = |section: &&Section| {
        !section.hot_spots.is_empty() || section.groups.iter().any(|group| !group.connections.is_empty())
    };
    let entries = vec![
        ("design_life", stated(ship.lifetime.design_life)),
        ("design_draught", optional(ship.lifetime.design_draught)),
        ("normal_ballast_draught", optional(ship.lifetime.normal_ballast_draught)),
        ("ballast_block_coefficient", optional(ship.lifetime.ballast_block_coefficient)),
    ];
    if sections.iter().any(has_details) { described("ship/fatigue", &schema::FATIGUE, entries) } else { Vec::new() }
}

fn described(owner: &str, statement: &Statement, entries: Vec<Entry>) -> Vec<Input> {
    let input = |(name, Stated { value, given }): Entry| {
        let property = statement.property(name)?;
        let unit = property.ty.unit().map(|unit| unit.symbol);
        let text = match (&value, unit) {
            (Value::Null, _) => property.describe_default().replace('`', ""),
            (value, Some(unit)) => format!("{} {unit}", shown(value)),
            (value, None) => shown(value),
        };
        Some(Input { of: owner.to_owned(), name, value, unit, given, text })
    };
    entries.into_iter().filter_map(input).collect()
}

fn shown(value: &Value) -> String {
    match value {
        Value::Number(number) => trimmed(number.as_f64().unwrap_or_default(), 4),
        Value::String(text) => text.clone(),
        Value::Array(ends) => ends.iter().map(shown).collect::<Vec<_>>().join(" .. "),
        other => other.to_string(),
    }
}

fn of_ship(ship: &Ship) -> Vec<Entry> {
    if ship.doubtful {
        return Vec::new();
    }
    let mut entries = vec![("type", given(ship.kind.word()))];
    let dates = [
        ("contract", ship.contract),
        ("contract_amended", ship.contract_amended),
        ("option_exercised", ship.option_exercised),
        ("design_altered", ship.design_altered),
        ("original_contract", ship.original_contract),
    ];
    entries.extend(dates.into_iter().filter_map(|(name, date)| Some((name, given(date?.to_string())))));
    if let Some(particulars) = ship.particulars {
        entries.push(("rules", optional(ship.rules.map(Words::word))));
        entries.extend(of_particulars(particulars, ship.kind));
        let written = |name, value| (name, Stated { value, given: ship.written.iter().any(|own| own.0 == name) });
        entries.push(written("owners_extra", ship.owners_extra.into()));
        if ship.kind == ShipType::OilTanker {
            entries.extend([
                written("service", ship.service.word().into()),
                written("conversion", ship.conversion.word().into()),
                ("forward_draught", optional(ship.forward_draughts[0])),
                ("forward_draught_ballasted", optional(ship.forward_draughts[1])),
                ("aft_peak_bulkhead", optional(ship.aft_peak_bulkhead)),
            ]);
        }
    }
    entries
}

fn of_particulars(ship: Particulars, kind: ShipType) -> Vec<Entry> {
    let mut entries = vec![
        ("length", given(ship.length)),
        ("breadth", given(ship.breadth)),
        ("depth", given(ship.depth)),
        ("draught", given(ship.draught)),
        ("ballast_draught", given(ship.ballast_draught)),
        ("block_coefficient", given(ship.block_coefficient)),
        ("speed", given(ship.speed)),
        ("bilge_keels", stated(ship.bilge_keels)),
        ("loaded_gm", optional(ship.loaded_gm)),
        ("part_load_gm", optional(ship.part_load_gm)),
        ("ballast_gm", optional(ship.ballast_gm)),
        ("damaged_waterline", stated(ship.damaged_waterline)),
    ];
    if kind == ShipType::BulkCarrier {
        entries.extend([
            ("notation", word(ship.notation)),
            ("heavy_ballast_draught", stated(ship.heavy_ballast_draught)),
            ("cargo_density", stated(ship.cargo_density)),
            ("grab_mass", optional(ship.grab_mass)),
            ("deadweight", optional(ship.deadweight)),
        ]);
    }
    entries.extend([("freeboard", word(ship.freeboard)), ("freeboard_length", stated(ship.freeboard_length))]);
    entries
}

/// `None` where it only follows the positive one.
fn negative([positive, negative]: [Option<f64>; 2]) -> Option<f64> {
    negative.filter(|_| negative != positive)
}

/// `None` for a ship that leaves all its still water loads to the rules.
fn of_station(ship: &Ship, station: Option<&StillWater>) -> Vec<Entry> {
    let field = |read: fn(&StillWater) -> Option<f64>| optional(station.and_then(read));
    let mut entries = vec![
        ("x", field(|station| station.x)),
        ("hogging", field(|station| station.hogging)),
        ("sagging", field(|station| station.sagging)),
        ("harbour_hogging", field(|station| station.harbour_hogging)),
        ("harbour_sagging", field(|station| station.harbour_sagging)),
        ("shear", field(|station| station.shear[0])),
        ("negative_shear", field(|station| negative(station.shear))),
        ("harbour_shear", field(|station| station.harbour_shear[0])),
        ("harbour_negative_shear", field(|station| negative(station.harbour_shear))),
    ];
    if ship.kind == ShipType::OilTanker {
        entries.push(("full_load_sagging", field(|station| station.full_load_sagging)));
        let moments = ["full_load_moment", "ballast_moment"]
            .into_iter()
            .zip(station.map_or([None; 2], |own| own.service_moments));
        entries.extend(moments.filter_map(|(name, moment)| Some((name, given(moment?)))));
    }
    if ship.kind == ShipType::BulkCarrier {
        entries.push(("flooded_hogging", field(|station| station.flooded_hogging)));
        entries.push(("flooded_sagging", field(|station| station.flooded_sagging)));
        entries.push(("flooded_shear", field(|station| station.flooded_shear)));
    }
    entries
}

fn of_compartment(compartment: &Compartment) -> Vec<Entry> {
    if compartment.doubtful {
        return Vec::new();
    }
    let content = compartment.content;
    let (is_cargo_oil, is_hold) = (content == Content::CargoOil, content == Content::DryBulk);
    let (has_wash, has_heavy_cargo) = (compartment.wash_bulkheads > 0.0, compartment.heavy_density.is_some());
    let extent = compartment.extent.map(|extent| vec![extent.aft, extent.forward]);
    // A default that cannot matter to this content would only be noise.
    let entries = [
        ("content", given(content.word()), true),
        ("extent", optional(extent), content.is_liquid() || is_hold),
        ("density", stated(compartment.density), content.is_liquid()),
        ("valve_pressure", stated(compartment.valve_pressure), is_cargo_oil),
        ("air_pipe", stated(compartment.air_pipe), content.is_liquid()),
        ("heated", stated(compartment.heated), is_cargo_oil || content == Content::Fuel),
        ("exchange", word(compartment.exchange), content == Content::Ballast || compartment.ballast_hold.value),
        ("cellular", stated(compartment.cellular), content.is_liquid() && !is_cargo_oil),
        ("web_openings", stated(compartment.web_openings), is_cargo_oil),
        ("wash_bulkheads", Stated { value: compartment.wash_bulkheads.into(), given: has_wash }, is_cargo_oil),
        ("wash_openings", stated(compartment.wash_openings), has_wash),
        ("wash_shear_area", optional(compartment.wash_shear_area), has_wash),
        ("heavy_density", optional(compartment.heavy_density), false),
        ("heavy_filling", optional(compartment.heavy_filling.map(|filling| filling.0)), has_heavy_cargo),
        ("homogeneous_density", optional(compartment.homogeneous_density), has_heavy_cargo),
        ("cargo_mass", optional(compartment.cargo_mass), is_hold),
        ("alternate_mass", optional(compartment.alternate_mass), is_hold),
        ("empty_in_alternate", stated(compartment.hold.empty_in_alternate), is_hold),
        ("ballast_hold", stated(compartment.ballast_hold), is_hold),
        ("angle_of_repose", optional(compartment.hold.angle_of_repose), is_hold),
        ("hatch_length", optional(compartment.hold.hatch_length), is_hold),
        ("coaming_top", optional(compartment.hold.coaming_top), is_hold),
        ("stool_volume", optional(compartment.hold.stool_volume), is_hold),
        ("volume", optional(compartment.hold.volume), is_hold),
        ("foremost", stated(compartment.hold.foremost), is_hold),
    ];
    entries
        .into_iter()
        .filter(|(_, value, matters)| value.given || *matters)
        .map(|(name, value, _)| (name, value))
        .collect()
}

fn of_coils(coils: SteelCoils) -> Vec<Entry> {
    vec![
        ("mass", given(coils.mass)),
        ("length", given(coils.length)),
        ("diameter", given(coils.diameter)),
        ("tiers", given(coils.tiers)),
        ("dunnages", given(coils.dunnages)),
        ("key_coil", stated(coils.key_coil)),
        ("dunnage_breadth", stated(coils.dunnage_breadth)),
    ]
}

/// Its spans, and whatever is stated that eases or changes its rule.
fn of_primary(primary: &Primary) -> (&'static Statement, Vec<Entry>) {
    let mut entries = vec![("span", optional(primary.span)), ("shear_span", optional(primary.shear_span))];
    entries.extend((primary.slots > 0.0).then(|| ("slots", given(primary.slots))));
    entries.extend(primary.fe_verified.then(|| ("fe_verified", given(true))));
    entries.extend(primary.next_to_bulkhead.then(|| ("next_to_bulkhead", given(true))));
    let statement = match primary.kind {
        PrimaryKind::Floor => &schema::FLOOR,
        PrimaryKind::SideTransverse { .. } => &schema::SIDE_TRANSVERSE,
        PrimaryKind::DeckTransverse { above_deck, side_connection } => {
            entries.extend(above_deck.then(|| ("side_connection", optional(side_connection.map(Words::word)))));
            &schema::DECK_TRANSVERSE
        }
        PrimaryKind::VerticalWeb => &schema::VERTICAL_WEB,
        PrimaryKind::CrossTie => &schema::CROSS_TIE,
        PrimaryKind::Stringer { .. } => &schema::STRINGER,
        PrimaryKind::Beam { force, .. } => {
            entries.extend(force.map(|(force, _)| ("force", given(force))));
            &schema::BEAM
        }
    };
    (statement, entries)
}
