use scantling_hull::model::Duty;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-shear",
        topic: "strength as a primary member",
        clause: "6/4",
        requires: "Floors, web frames and stringers must carry the loads of their plating. From 150 m the FE analysis of Chapter 7 shows that, and \
            in a shorter ship the formulas of 6/4.",
        method: "Those formulas are not available, so each primary member that is described is reported as not checked. It still gets its \
            `minimum-thickness`, `steel-grade` and `renewal-thickness`.",
        cure: "Waive this with a note of where the member is checked.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, _: &mut Trace) -> Option<Outcome> {
    let Member::Part(part) = member else { return None };
    let reason = if context.particulars.length >= 150.0 {
        "CSR-BC leaves that to the FE analysis"
    } else {
        "the formulas of CSR-BC 6/4 are not built in"
    };
    matches!(context.section[part].duty, Duty::Primary { .. }).then(|| Gap::new(Cause::NoMethod, reason).into())
}
