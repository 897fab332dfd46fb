use scantling_hull::model::StrakeId;
use scantling_hull::schema;

use super::prelude::*;
use super::{hull_girder_modulus, minimum_thickness, plate_buckling, plate_thickness, quay_zone};
use crate::edition::{Midship, MidshipStrake};
use crate::net::arrangement::reaches_amidships;
use crate::net::material::rounded;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "tapering",
        topic: "tapering",
        clause: "CI-T8 Rev.2",
        basis: Basis::Unconfirmed,
        requires: "Outside 0.4 L amidships, deck and shell may thin no faster than a straight line from the net thickness required \
            amidships, `t_m`, to that required at the aft peak bulkhead or at 0.1 L from the forward end, `t_end`. The line is \
            read at the middle of the plate's length.",
        method: "`t_m` is taken from the section nearest amidships: at the same height on the side, and at the same breadth on deck and \
            bottom. It is the greatest of the minimum, pressure, quay zone and hull girder buckling thicknesses there. On deck \
            and bottom it is also at least their net thickness times the utilisation of the hull girder modulus, which is our \
            reading of the thickness that the modulus requires. It leaves out hull girder shear, sloshing, slamming and bow \
            impact, as CI-T8 says, and no allowance is made for local spacing or steel.\n\n\
            The rules for the ship's ends are not built in, so `t_end` must be stated as `end_thickness`. It is not needed for a \
            strake that is as thick as `t_m`. Without the strake's `extent`, the section's end nearer amidships is used.",
        cure: "Thicken the plate.",
        ..RULE
    },
    judge,
};

fn is_tapered(context: &Context, strake: StrakeId) -> bool {
    context
        .strips(strake)
        .any(|strip| strip.is_envelope() && (context.role(strip).is_shell() || context.role(strip) == Role::Deck))
}

/// `None` where one of its requirements is not known.
fn required_amidships(context: &Context, strake: StrakeId, flanges: [f64; 2]) -> Option<f64> {
    let quiet = &mut Trace::default();
    let pressure = plate_thickness::demand(context, strake, quiet)
        .map_or(Some(0.0), |demand| demand.ok().map(|demand| demand.0))?;
    let flange = match context.section[context.section[strake].panel].role {
        Role::Deck => flanges[0],
        Role::Bottom => flanges[1],
        _ => 0.0,
    };
    let others = [
        minimum_thickness::of_strake(context, strake, quiet),
        quay_zone::net_thickness(context, strake, quiet),
        plate_buckling::least_thickness(context, strake),
    ];
    Some(rounded(
        others.into_iter().flatten().fold(max(pressure, min(flange, 1.0) * context.net_thickness(strake)), max),
    ))
}

pub fn reference(context: &Context) -> Midship {
    let section = context.section;
    let flanges = [Member::Deck, Member::Keel].map(|flange| {
        match (hull_girder_modulus::ENTRY.judge)(context, flange, &mut Trace::default()) {
            Some(Outcome::Judged(verdict)) => verdict.utilisation,
            _ => 1.0,
        }
    });
    let strakes = section.strake_ids().filter(|&strake| is_tapered(context, strake)).map(|strake| {
        let (own, panel) = (&section[strake], &section[section[strake].panel]);
        let net_thickness = required_amidships(context, strake, flanges).filter(|_| !section.incomplete);
        MidshipStrake {
            name: format!("{}/{}/{}", section.name, panel.name, own.name),
            role: panel.role,
            ends: [own.from, own.to].map(|girth| panel.path.at(girth)),
            net_thickness,
        }
    });
    Midship { strakes: strakes.collect() }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Strake(strake), section, L) = (member, context.section, context.particulars.length) else {
        return None;
    };
    if reaches_amidships(context.particulars, section, 0.4) || !is_tapered(context, strake) {
        return None;
    }
    let (own, panel) = (&section[strake], &section[section[strake].panel]);
    let middle = panel.path.at(own.from.midpoint(own.to));
    let gap = |other: &&MidshipStrake| {
        let ([a, b], at) = if panel.role == Role::Side {
            (other.ends.map(|end| end.z), middle.z)
        } else {
            (other.ends.map(|end| abs(end.y)), abs(middle.y))
        };
        max(min(a, b) - at, at - max(a, b))
    };
    let alike =
        context.midship.into_iter().flat_map(|midship| &midship.strakes).filter(|other| other.role == panel.role);
    let Some((name, Some(midship))) =
        alike.min_by(|a, b| gap(a).total_cmp(&gap(b))).map(|other| (&other.name, other.net_thickness))
    else {
        return Some(
            Gap::new(Cause::NoMethod, "it needs a section within 0.4 L amidships, checked in full, to taper from")
                .at(section.origin.head)
                .into(),
        );
    };
    lookup!(trace, Unconfirmed, "CI-T8", t_m: "mm" = midship, "net thickness required amidships, of {name}");
    let (aft, x) = (section.x < L / 2.0, own.extent.map(|extent| extent.middle()));
    let end = if aft { context.ship.aft_peak_bulkhead } else { Some(0.9 * L) };
    let t_int = match (own.end_thickness, end) {
        (Some(t_end), Some(end)) => {
            let (x, limit) = if aft {
                (x.unwrap_or(section.extent.forward), 0.3 * L)
            } else {
                (x.unwrap_or(section.extent.aft), 0.7 * L)
            };
            input!(trace, X_m: "m" = abs(limit - end), "from the end of the taper to the midship 0.4 L");
            input!(trace, X_int: "m" = ((x - end) / (limit - end)).clamp(0.0, 1.0) * X_m, "from the end of the taper to x {x:.2}");
            step!(trace, Text, "CI-T8", t_int: "mm" = min(t_end + (t_m - t_end) * X_int / X_m, t_m));
            t_int
        }
        _ if context.net_thickness(strake) >= t_m - 1e-9 => t_m,
        (None, _) => return Some(Gap::asking(&schema::PANEL, panel.origin, &panel.name, "end_thickness").into()),
        (_, None) => {
            return Some(
                Gap::asking(&schema::SHIP, context.ship.origin, &context.ship.name, "aft_peak_bulkhead").into(),
            );
        }
    };
    Some(context.thickness_verdict(member, "", t_int, own.thickness, trace).into())
}
