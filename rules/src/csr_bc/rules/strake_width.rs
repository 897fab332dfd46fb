use super::prelude::*;
use super::steel_grade::{GRADES, duty};
use crate::shared::widths;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "strake-width",
        topic: "the width of its tough steel",
        clause: "3/1 Table 4-1",
        requires: "A sheer strake, deck stringer or bilge strake of class III is at least `800 + 5 L` mm wide, and need not exceed 1800 mm, so that it \
            can stop a crack.",
        method: "Adjoining strakes count toward the width when their steel is as tough as this one must be.",
        cure: "Move the seam, or give the next strake the same grade.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (Member::Strake(strake), L) = (member, context.particulars.length) else { return None };
    let least = |trace: &mut Trace| {
        step!(trace, Text, "3/1 Table 4-1", b_min: "mm" = min(800.0 + 5.0 * L, 1800.0));
        b_min
    };
    widths::tough_strake(context, strake, (&GRADES, duty(context, strake)), least, trace).map(Outcome::from)
}
