use scantling_hull::model::{Duty as PartDuty, StrakeId};
use scantling_hull::schema::Toughness::{A, B, D, E};

use super::prelude::*;
use crate::csr_h::corrosion::wears_most;
use crate::net::arrangement::reaches_amidships;
use crate::shared::grades::{Duty, GradeTable, Place};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "steel-grade",
        topic: "its steel grade",
        clause: "3/1",
        basis: Basis::Cross,
        requires: "Each member has a material class, and needs the grade for that class and its thickness as built.\n\n\
            Within 0.4 L amidships the sheer strake, deck stringer, bilge, the deck over a longitudinal bulkhead and a continuous \
            hatch coaming are class III. They fall to II outside 0.4 L, and to I outside 0.6 L. Within 0.4 L, the bottom, the \
            other deck plating and the top strakes of bulkheads and topside tanks are class II, and side and bulkheads class I. \
            Anything else may be grade A or AH.\n\n\
            Above 150 m, the deck within 0.4 L and a single side are at least B or AH. Above 250 m, sheer strake and stringer \
            are at least E or EH there, and the bilge D or DH. In a single side BC-A or BC-B ship, the frames' lower brackets and \
            the shell within an eighth of their span from the hopper are at least D or DH.",
        method: "The classes are those of IACS UR S6. A coaming counts as continuous unless it has `effective = false`. The bilge is class \
            III at any length. Hatch corners are not checked, nor anything above 50 mm. The utilisation only ranks the grades.",
        cure: "Use the tougher grade of the same strength, or stay below the thickness at which it is needed.",
        aim: Aim::Grade,
        ..RULE
    },
    judge,
};

pub const GRADES: GradeTable = GradeTable {
    name: "the table of grades",
    source: (Basis::Cross, "3/1"),
    rows: &[
        (15.0, [A, A, A]),
        (20.0, [A, A, B]),
        (25.0, [A, B, D]),
        (30.0, [A, D, D]),
        (40.0, [B, D, E]),
        (50.0, [D, E, E]),
    ],
};

const ANY: Duty = Duty { name: "other member", class: 0, least: A, assumed: false, at: None };

/// What a single skin asks of a strake of it.
fn on_single_side(context: &Context, strake: StrakeId, duty: Duty) -> Duty {
    let Some(hold) = context.loads.holds.iter().find(|hold| hold.single_side) else { return duty };
    let (foot, reach) = (hold.h_DB + hold.h_HPL, 0.125 * (hold.h_HPU - hold.h_HPL));
    let at_the_hopper = context.strips(strake).any(|strip| {
        let [a, b] = strip.ends.map(|end| end.z);
        max(a, b) > foot - reach + 1e-6 && min(a, b) < foot + reach - 1e-6
    });
    match context.particulars.length > 150.0 {
        _ if at_the_hopper && wears_most(context.ship) => {
            Duty { name: "single side at the hopper", least: duty.least.max(D), ..duty }
        }
        true => Duty { least: duty.least.max(B), ..duty },
        false => duty,
    }
}

pub fn duty(context: &Context, strake: StrakeId) -> Duty {
    let (ship, section, (place, at)) = (context.particulars, context.section, context.place(strake));
    let (middle, wider, name) =
        (reaches_amidships(ship, section, 0.4), reaches_amidships(ship, section, 0.6), place.name());
    let above = |length: f64, grade| if middle && ship.length > length { grade } else { A };
    let special = |least| Duty { name, class: 1 + usize::from(middle) + usize::from(wider), least, at, ..ANY };
    let amidships = |class, least| Duty { name, class: if middle { class } else { 0 }, least, ..ANY };
    match place {
        Place::Bottom | Place::TopStrake | Place::Topside => amidships(2, A),
        Place::Bilge => special(above(250.0, D)),
        Place::SheerStrake => on_single_side(context, strake, special(above(250.0, E))),
        Place::DeckStringer => special(above(250.0, E).max(above(150.0, B))),
        Place::DeckOverBulkhead => special(above(150.0, B)),
        Place::Deck | Place::CentrelineDeck => amidships(2, above(150.0, B)),
        Place::Coaming if section[section[strake].panel].effective => special(D),
        Place::Side => on_single_side(context, strake, amidships(1, A)),
        Place::Bulkhead => amidships(1, A),
        Place::Coaming | Place::Other => ANY,
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let duty = match member {
        Member::Strake(strake) => duty(context, strake),
        Member::Part(part)
            if matches!(context.section[part].duty, PartDuty::FrameBracket { upper: false, .. })
                && wears_most(context.ship) =>
        {
            Duty { name: "lower bracket of a side frame", least: D, ..ANY }
        }
        _ => ANY,
    };
    GRADES.judge(context, member, duty, trace)
}
