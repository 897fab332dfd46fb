use scantling_hull::layout::StripId;
use scantling_hull::model::{self, Item, Material, Size, StrakeId};
use scantling_hull::schema::Toughness::{self, A, B, D, E};
use scantling_hull::schema::{self, Words};

use super::prelude::*;
use crate::net::arrangement::reaches_amidships;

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

/// Table 6.1.2: the greatest thickness, and the grade for classes I, II and III.
const GRADES: [(f64, [Toughness; 3]); 7] = [
    (15.0, [A, A, A]),
    (20.0, [A, A, B]),
    (25.0, [A, B, D]),
    (30.0, [A, D, D]),
    (35.0, [B, D, E]),
    (40.0, [B, D, E]),
    (51.0, [D, E, E]),
];

/// What Table 6.1.3 asks of a member.
#[derive(Clone, Copy)]
pub struct Duty {
    name: &'static str,
    pub class: usize,
    pub least: Toughness,
    /// The class is a safe-side stand-in.
    assumed: bool,
    /// The strip that earns it its class.
    pub at: Option<StripId>,
}

const UNLISTED: Duty = Duty { name: "other member", class: 1, least: A, assumed: true, at: None };

pub fn duty(context: &Context, strake: StrakeId) -> Duty {
    let (ship, section) = (context.particulars, context.section);
    let (middle, wider, long) =
        (reaches_amidships(ship, section, 0.4), reaches_amidships(ship, section, 0.6), ship.length > 250.0);
    let special =
        |name, least, at| Duty { name, class: 1 + usize::from(middle) + usize::from(wider), least, assumed: false, at };
    let primary = |name, least| Duty { name, class: 2, least, assumed: !middle, at: None };
    let secondary = |name| Duty { name, assumed: false, ..UNLISTED };
    let (on_deck, at_edge) = if !middle {
        (A, A)
    } else if long {
        (B, E)
    } else {
        (B, B)
    };
    let meeting_deck = || context.strip_meeting(strake, |other| context.is_weather_deck(other));
    match section[section[strake].panel].role {
        Role::Bottom => primary("bottom plating", A),
        Role::Bilge => special(
            "bilge strake",
            if long && wider { D } else { A },
            context.layout.strips_of(strake).first().copied(),
        ),
        Role::Side => meeting_deck().map_or(secondary("side plating"), |at| special("sheer strake", at_edge, Some(at))),
        Role::Deck if context.strips(strake).any(|strip| context.is_weather_deck(strip)) => {
            let meeting = |role| context.strip_meeting(strake, |other| context.role(other) == role);
            match (meeting(Role::Side), meeting(Role::Bulkhead)) {
                (at @ Some(_), _) => special("deck stringer", at_edge, at),
                (_, at @ Some(_)) => special("deck over a longitudinal bulkhead", on_deck, at),
                _ => on_centreline(context, strake)
                    .filter(|_| ship.breadth > 70.0)
                    .map_or(primary("strength deck", on_deck), |at| {
                        special("centreline deck strake", on_deck, Some(at))
                    }),
            }
        }
        Role::Bulkhead | Role::InnerSide if meeting_deck().is_some() => {
            primary("top strake of a longitudinal bulkhead", A)
        }
        Role::Bulkhead | Role::InnerSide => secondary("longitudinal bulkhead"),
        _ => UNLISTED,
    }
}

fn on_centreline(context: &Context, strake: StrakeId) -> Option<StripId> {
    context.layout.strips_of(strake).iter().copied().find(|&strip| {
        let [first, second] = context.layout[strip].ends;
        first.y * second.y <= 0.0
    })
}

impl Duty {
    /// `None` beyond the table.
    pub fn grade(&self, thickness: f64) -> Option<Toughness> {
        GRADES.iter().find(|row| thickness <= row.0).map(|row| row.1[self.class - 1].max(self.least))
    }
}

/// Higher strength steel has no grade B: AH serves for it.
pub fn rank(toughness: Toughness, material: &Material) -> f64 {
    let toughness = if material.yield_stress > 235.0 { toughness.max(B) } else { toughness };
    toughness as usize as f64 + 1.0
}

/// Of this toughness, at the material's strength.
fn name(toughness: Toughness, material: &Material) -> &'static str {
    let mut built_in =
        model::GRADES.iter().filter(|grade| grade.yield_stress > 235.0 && grade.yield_stress == material.yield_stress);
    let found =
        built_in.find(|grade| grade.toughness.is_some_and(|own| rank(own, material) >= rank(toughness, material)));
    found.map_or(["grade A", "grade B", "grade D", "grade E", "grade F"][toughness as usize], |grade| &grade.name)
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let item = member.item(context.section)?;
    let scantling = context.section.scantling(item);
    let duty = match (item, member) {
        (Item::Strake(strake), _) => duty(context, strake),
        (_, Member::Longitudinal(id)) if context.is_weather_deck(&context.layout[context.layout.seat(id).strip]) => {
            Duty {
                name: "deck longitudinal",
                least: if reaches_amidships(context.particulars, context.section, 0.4) { B } else { A },
                ..UNLISTED
            }
        }
        _ => UNLISTED,
    };
    let thickness = match scantling.size {
        Size::Plate(thickness) => thickness,
        Size::Profile(profile) => Some(max(profile.web_thickness, profile.flange_thickness))
            .filter(|&thickest| thickest > 30.0 || duty.least > A)?,
    };
    let Some(required) = duty.grade(thickness) else {
        return Some(Gap::new(Cause::NoMethod, "Table 6.1.2 ends at 51 mm").into());
    };
    let material = scantling.material;
    let Some(offered) = material.toughness.or((rank(required, material) <= rank(A, material)).then_some(A)) else {
        let origin = context.ship.material_origin(&material.name).unwrap_or(scantling.origin);
        return Some(Gap::asking(&schema::MATERIAL, origin, &material.name, "grade").into());
    };
    if duty.assumed
        && rank(required, material) > rank(duty.least, material)
        && rank(offered, material) >= rank(duty.least, material)
    {
        trace.relies_on(Basis::Envelope);
    }
    input!(trace, t: "mm" = thickness, "thickness as built");
    lookup!(trace, Text, "Tables 6.1.2 and 6.1.3", class: "" = duty.class as f64, "{}; at {t} mm it needs grade {}", duty.name, required.word());
    debug_assert!(class >= 1.0);
    let verdict = Verdict::at_least("", rank(required, material), rank(offered, material), "");
    Some(Verdict { words: Some([required, offered].map(|toughness| name(toughness, material))), ..verdict }.into())
}
