//! The widths of strakes that must be tough or thick. `b_min` is in mm.

use scantling_hull::layout::StripId;
use scantling_hull::model::StrakeId;
use scantling_hull::schema::{Role, Toughness};

use super::grades::{Duty, GradeTable, rank};
use crate::check::Verdict;
use crate::net::Net;
use crate::trace::{Trace, input};

/// Of a class III strake, with the strakes beside it that are as tough as it must be.
pub fn tough_strake(
    net: &Net,
    strake: StrakeId,
    (table, duty): (&GradeTable, Duty),
    b_min: impl FnOnce(&mut Trace) -> f64,
    trace: &mut Trace,
) -> Option<Verdict> {
    let (section, start) = (net.section, duty.at.filter(|_| duty.class == 3)?);
    let (required, b_min) = (table.grade(&duty, section[strake].thickness).unwrap_or(Toughness::E), b_min(trace));
    let width = net.run_width(start, |strip| {
        let material = &section[strip.strake].material;
        strip.strake == strake || rank(material.toughness.unwrap_or(Toughness::A), material) >= rank(required, material)
    });
    input!(trace, b: "mm" = 1000.0 * width, "width of the plating that is tough enough");
    Some(Verdict::at_least("a width", b_min, b, "mm"))
}

/// Both sides of the ship, with the strakes beside it that are at least as thick.
pub fn keel(net: &Net, keel: StripId, b_min: f64, trace: &mut Trace) -> Verdict {
    let own = net.section[net.layout[keel].strake].thickness;
    let width =
        net.run_width(keel, |strip| net.role(strip) == Role::Bottom && net.section[strip.strake].thickness >= own);
    input!(trace, b: "mm" = 1000.0 * width, "width of the keel plating");
    Verdict::at_least("a width", b_min, b, "mm")
}
