//! The particulars that the checks rest on, and which of them are defaults.

use scantling_hull::model::{Compartment, Particulars, Ship, Stated, StillWater};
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

pub fn of(ship: &Ship) -> Vec<Input> {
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
        inputs
    };
    Member::of_ship(ship).flat_map(inputs_of).collect()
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
    entries.extend(ship.contract.map(|date| ("contract", given(date.to_string()))));
    if let Some(particulars) = ship.particulars {
        entries.push(("rules", optional(ship.rules.map(Words::word))));
        entries.extend(of_particulars(particulars, ship.kind));
        let has_extra = ship.written.iter().any(|&(name, _)| name == "owners_extra");
        entries.push(("owners_extra", Stated { value: ship.owners_extra.into(), given: has_extra }));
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
        entries
            .extend([("notation", word(ship.notation)), ("heavy_ballast_draught", stated(ship.heavy_ballast_draught))]);
    }
    entries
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
    ];
    if ship.kind == ShipType::BulkCarrier {
        entries.push(("flooded_hogging", field(|station| station.flooded_hogging)));
        entries.push(("flooded_sagging", field(|station| station.flooded_sagging)));
    }
    entries
}

fn of_compartment(compartment: &Compartment) -> Vec<Entry> {
    if compartment.doubtful {
        return Vec::new();
    }
    let content = compartment.content;
    let (is_cargo_oil, is_hold) = (content == Content::CargoOil, content == Content::DryBulk);
    let extent = compartment.extent.map(|extent| vec![extent.aft, extent.forward]);
    // A default that cannot matter to this content would only be noise.
    let entries = [
        ("content", given(content.word()), true),
        ("extent", optional(extent), content.is_liquid() || is_hold),
        ("density", stated(compartment.density), content.is_liquid()),
        ("valve_pressure", stated(compartment.valve_pressure), is_cargo_oil),
        ("air_pipe", stated(compartment.air_pipe), content.is_liquid()),
        ("heated", stated(compartment.heated), is_cargo_oil || content == Content::Fuel),
        ("exchange", word(compartment.exchange), content == Content::Ballast),
        ("cargo_mass", optional(compartment.cargo_mass), is_hold),
        ("alternate_mass", optional(compartment.alternate_mass), is_hold),
        ("ballast_hold", stated(compartment.ballast_hold), is_hold),
    ];
    entries
        .into_iter()
        .filter(|(_, value, matters)| value.given || *matters)
        .map(|(name, value, _)| (name, value))
        .collect()
}
