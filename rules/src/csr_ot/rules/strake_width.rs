use scantling_hull::schema::Toughness;

use super::prelude::*;
use super::steel_grade::{duty, rank};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "strake-width",
        topic: "the width of its tough steel",
        clause: "Table 6.1.3",
        requires: "Within 0.4 L amidships, a strake that must be class III or grade E is at least `800 + 5 L` mm wide, and need not \
            exceed 1800 mm, so that it can stop a crack.",
        method: "Adjoining strakes count toward the width when their steel is as tough as this one must be.",
        cure: "Move the seam, or give the next strake the same grade.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Strake(strake), section, L) = (member, context.section, context.particulars.length) else {
        return None;
    };
    let duty = duty(context, strake);
    let (start, required) =
        (duty.at.filter(|_| duty.class == 3)?, duty.grade(section[strake].thickness).unwrap_or(Toughness::E));
    step!(trace, Text, "Table 6.1.3", b_min: "mm" = min(800.0 + 5.0 * L, 1800.0));
    let width = context.run_width(start, |strip| {
        let material = &section[strip.strake].material;
        strip.strake == strake || rank(material.toughness.unwrap_or(Toughness::A), material) >= rank(required, material)
    });
    input!(trace, b: "mm" = 1000.0 * width, "width of the plating that is tough enough");
    Some(Verdict::at_least("a width", b_min, b, "mm").into())
}
