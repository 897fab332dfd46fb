//! Reads what is stated of a hold.

use super::record::Record;
use crate::model::{HoldData, Particulars, Stated, SteelCoils};
use crate::problem::{Code, Problem};
use crate::schema::{self, Content, Notation, Words};
use crate::wording::trimmed;

/// Only the foremost hold reaches this far along the rule length.
const FOREMOST_REACH: f64 = 0.9;

pub(super) fn data(record: &Record, ship: Option<Particulars>, problems: &mut Vec<Problem>) -> HoldData {
    let is_hold = record.choice("content") == Some(Content::DryBulk);
    let alternates = is_hold && ship.is_some_and(|ship| ship.notation.value == Notation::BcA);
    let (extent, alternate_mass) = (record.extent("extent"), record.number("alternate_mass"));
    let reaches_the_bow = extent.zip(ship).is_some_and(|(extent, ship)| extent.forward > FOREMOST_REACH * ship.length);
    if let Some(ship) = ship.filter(|_| is_hold) {
        warn_of_contradictions(record, ship, problems);
    }
    HoldData {
        empty_in_alternate: Stated::or(
            record.flag("empty_in_alternate"),
            alternates && alternate_mass.is_none_or(|mass| mass == 0.0),
        ),
        foremost: Stated::or(record.flag("foremost"), is_hold && reaches_the_bow),
        angle_of_repose: record.number("angle_of_repose"),
        hatch_length: record.number("hatch_length"),
        coaming_top: record.number("coaming_top"),
        stool_volume: record.number("stool_volume"),
        volume: record.number("volume"),
        steel_coils: record.all(&schema::STEEL_COILS).next().and_then(|coils| steel_coils(coils, is_hold, problems)),
    }
}

fn warn_of_contradictions(record: &Record, ship: Particulars, problems: &mut Vec<Problem>) {
    let mut warn = |property: &str, message: String| {
        problems.push(Problem::warning(Code::InvalidValue, record.span(property), message));
    };
    if let Some((hatch, extent)) = record.number("hatch_length").zip(record.extent("extent"))
        && hatch > extent.length() + 0.001
    {
        warn("hatch_length", format!("the hatchway is longer than its hold of {} m", trimmed(extent.length(), 3)));
    }
    if record.number("coaming_top").is_some_and(|top| top < ship.depth) {
        let depth = trimmed(ship.depth, 3);
        warn("coaming_top", format!("`coaming_top` is measured from the baseline, and the deck is at {depth} m"));
    }
    for property in ["alternate_mass", "empty_in_alternate"] {
        if record.entry(property).is_some() && ship.notation.value != Notation::BcA {
            warn(property, format!("`{property}` has no effect on a ship of `{}`", ship.notation.value.word()));
        }
    }
}

fn steel_coils(record: &Record, is_hold: bool, problems: &mut Vec<Problem>) -> Option<SteelCoils> {
    if !is_hold {
        let message = "`steel_coils` have no effect outside a compartment of `dry_bulk`";
        problems.push(Problem::warning(Code::InvalidValue, record.origin.head, message));
        return None;
    }
    Some(SteelCoils {
        origin: record.origin,
        mass: record.number("mass")?,
        length: record.number("length")?,
        diameter: record.number("diameter")?,
        tiers: record.number("tiers")?,
        dunnages: record.number("dunnages")?,
        key_coil: record.stated_flag("key_coil"),
        dunnage_breadth: record.stated_number("dunnage_breadth"),
    })
}
