use scantling_hull::model::StrakeId;
use scantling_hull::schema::Toughness::{A, B, D, E};

use super::prelude::*;
use crate::net::arrangement::reaches_amidships;
use crate::shared::grades::{Duty, GradeTable, Place, UNLISTED};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "steel-grade",
        topic: "its steel grade",
        clause: "6/1.2",
        basis: Basis::Envelope,
        requires: "Thick plate in a highly stressed place needs tough steel, against brittle fracture. Table 6.1.3 gives each member a \
            class, and Table 6.1.2 the grade for that class and the thickness as built.\n\n\
            Within 0.4 L amidships the sheer strake, deck stringer, bilge and the deck over a longitudinal bulkhead are class \
            III, as is the centreline deck strake of a ship over 70 m broad. Bottom, other deck plating and the top strake of \
            a bulkhead are class II; the rest is class I. Class III falls \
            to II outside 0.4 L and to I outside 0.6 L. The deck, its longitudinals and the sheer strake are at least B or AH. \
            Above 250 m, sheer strake and stringer are at least E or EH, and the bilge within 0.6 L at least D or DH.",
        method: "The sheer strake is the side strake that meets the weather deck, and the stringer the deck strake that meets the \
            side. The inner side's top strake is class II. A profile counts with its thickest part, and is reported only on the \
            deck or above 30 mm, since grade A serves elsewhere.\n\n\
            Where the table asks only for grade A, this check is stricter with thick plate: members that the table leaves out \
            are class I, and classes I and II hold outside 0.4 L too. Trunks and coamings above the deck (class II and III) are \
            not recognised. Above 51 mm the table ends, and nothing is checked. The utilisation only ranks the grades.",
        cure: "Use the tougher grade of the same strength, or stay below the thickness at which it is needed.",
        aim: Aim::Grade,
        ..RULE
    },
    judge,
};

pub const GRADES: GradeTable = GradeTable {
    name: "Table 6.1.2",
    source: (Basis::Text, "Tables 6.1.2 and 6.1.3"),
    rows: &[
        (15.0, [A, A, A]),
        (20.0, [A, A, B]),
        (25.0, [A, B, D]),
        (30.0, [A, D, D]),
        (35.0, [B, D, E]),
        (40.0, [B, D, E]),
        (51.0, [D, E, E]),
    ],
};

/// Table 6.1.3
pub fn duty(context: &Context, strake: StrakeId) -> Duty {
    let (ship, section) = (context.particulars, context.section);
    let (middle, wider, long) =
        (reaches_amidships(ship, section, 0.4), reaches_amidships(ship, section, 0.6), ship.length > 250.0);
    let (place, at) = context.place(strake);
    let name = place.name();
    let special = |least| Duty { name, class: 1 + usize::from(middle) + usize::from(wider), least, assumed: false, at };
    let primary = |name, least| Duty { name, class: 2, least, assumed: !middle, at: None };
    let on_deck = if middle { B } else { A };
    match place {
        Place::Bottom | Place::TopStrake => primary(name, A),
        Place::Bilge => special(if long && wider { D } else { A }),
        Place::SheerStrake | Place::DeckStringer => special(if long && middle { E } else { on_deck }),
        Place::DeckOverBulkhead => special(on_deck),
        Place::CentrelineDeck if ship.breadth > 70.0 => special(on_deck),
        Place::Deck | Place::CentrelineDeck => primary(Place::Deck.name(), on_deck),
        Place::Side | Place::Bulkhead => Duty { name, assumed: false, ..UNLISTED },
        Place::Topside | Place::Coaming | Place::Other => UNLISTED,
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let duty = match member {
        Member::Strake(strake) => duty(context, strake),
        Member::Longitudinal(id) if context.is_weather_deck(&context.layout[context.layout.seat(id).strip]) => Duty {
            name: "deck longitudinal",
            least: if reaches_amidships(context.particulars, context.section, 0.4) { B } else { A },
            ..UNLISTED
        },
        _ => UNLISTED,
    };
    GRADES.judge(context, member, duty, trace)
}
