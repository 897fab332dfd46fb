use scantling_hull::model::{self, StrakeId};
use scantling_hull::schema::Toughness::{self, A, B, D, E};

use super::prelude::*;
use crate::csr_bc::corrosion::carries_heavy_cargo;
use crate::net::arrangement::reaches_amidships;
use crate::shared::grades::{Duty, GradeTable, Place};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "steel-grade",
        topic: "its steel grade",
        clause: "3/1/2.3",
        requires: "Thick plate in a highly stressed place needs tough steel, against brittle fracture. Tables 4-1 to 4-4 give each member a class, \
            and Table 3 the grade for that class and the thickness as built.\n\n\
            Within 0.4 L amidships the sheer strake, deck stringer, bilge and a long coaming are class III, falling to II and then I \
            outside 0.6 L. The bottom, the rest of the deck, the hatch side girder and the top strake of the topside slope are class II \
            there, and the side is class I. A long coaming is at least D or DH.\n\n\
            Above 150 m the deck with its longitudinals, and a single side, are at least B or AH. Above 250 m, sheer strake and \
            stringer are at least E or EH, and the bilge D or DH. In a BC-A or BC-B ship, the lower brackets of the side frames, and \
            the side within an eighth of their span of the hopper's top, are at least D or DH.",
        method: "A coaming is long when it is `effective`, or its hold states a `hatch_length` above 0.15 L. A profile counts with its thickest part. \
            The deck at hatch corners (class III) is not recognised. Above 50 mm the table ends, and nothing is checked. The \
            utilisation only ranks the grades.",
        cure: "Use the tougher grade of the same strength, or stay below the thickness at which it is needed.",
        aim: Aim::Grade,
        ..RULE
    },
    judge,
};

pub const GRADES: GradeTable = GradeTable {
    name: "Table 3",
    source: (Basis::Text, "3/1 Tables 3 and 4"),
    rows: &[
        (15.0, [A, A, A]),
        (20.0, [A, A, B]),
        (25.0, [A, B, D]),
        (30.0, [A, D, D]),
        (40.0, [B, D, E]),
        (50.0, [D, E, E]),
    ],
};

/// Grade A serves at any thickness.
const OTHER: Duty = Duty { name: "other member", class: 0, least: A, assumed: false, at: None };

/// Tables 4-2 and 4-4, for a strake of the side shell.
fn least_of_side(context: &Context, strake: StrakeId) -> Toughness {
    let single = context.loads.holds.iter().filter(|hold| hold.single_side);
    let of_hold = single.map(|hold| {
        let (corner, reach) = (hold.h_DB + hold.h_HPL, 0.125 * (hold.h_HPU - hold.h_HPL) - 1e-6);
        let is_near = |[a, b]: [f64; 2]| max(a, b) > corner - reach && min(a, b) < corner + reach;
        match () {
            () if carries_heavy_cargo(context.particulars)
                && context.strips(strake).any(|strip| is_near(strip.ends.map(|end| end.z))) =>
            {
                D
            }
            () if context.particulars.length > 150.0 => B,
            () => A,
        }
    });
    of_hold.max().unwrap_or(A)
}

fn least_of_deck(context: &Context) -> Toughness {
    if context.particulars.length > 150.0 && reaches_amidships(context.particulars, context.section, 0.4) {
        B
    } else {
        A
    }
}

pub fn duty(context: &Context, strake: StrakeId) -> Duty {
    let (ship, section, L) = (context.particulars, context.section, context.particulars.length);
    let [middle, wider] = [0.4, 0.6].map(|share| reaches_amidships(ship, section, share));
    let (place, at) = context.place(strake);
    let of_class = |class: usize, least| Duty { name: place.name(), class, least, at, ..OTHER };
    let amidships = |class, least| of_class(if middle { class } else { 0 }, least);
    let special = |least| of_class(1 + usize::from(middle) + usize::from(wider), least);
    let if_long = |tough, otherwise| if L > 250.0 && middle { tough } else { otherwise };
    let long_hatch = || {
        context
            .loads
            .holds
            .iter()
            .any(|hold| context.ship[hold.compartment].hold.hatch_length.is_some_and(|hatch| hatch > 0.15 * L))
    };
    match place {
        Place::Bottom | Place::TopStrake | Place::Topside => amidships(2, A),
        Place::Deck | Place::CentrelineDeck => amidships(2, least_of_deck(context)),
        Place::Side => amidships(1, least_of_side(context, strake)),
        Place::Bulkhead => amidships(1, A),
        Place::Bilge if L < 150.0 => of_class(1 + usize::from(wider), A),
        Place::Bilge => special(if_long(D, A)),
        Place::SheerStrake => special(if_long(E, least_of_side(context, strake))),
        Place::DeckStringer => special(if_long(E, least_of_deck(context))),
        Place::DeckOverBulkhead => special(least_of_deck(context)),
        Place::Coaming if section[section[strake].panel].effective || long_hatch() => special(D),
        Place::Coaming | Place::Other => OTHER,
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let duty = match member {
        Member::Strake(strake) => duty(context, strake),
        Member::Longitudinal(id) if context.is_weather_deck(&context.layout[context.layout.seat(id).strip]) => {
            Duty { name: "deck longitudinal", least: least_of_deck(context), ..OTHER }
        }
        Member::Part(part)
            if matches!(context.section[part].duty, model::Duty::FrameBracket { upper: false, .. })
                && carries_heavy_cargo(context.particulars) =>
        {
            Duty { name: "lower bracket of a side frame", least: D, ..OTHER }
        }
        _ => OTHER,
    };
    GRADES.judge(context, member, duty, trace)
}
