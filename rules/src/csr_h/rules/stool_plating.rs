use scantling_hull::model::Duty;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stool-plating",
        topic: "its stools",
        clause: "3/6",
        requires: "The rules say when a corrugated bulkhead needs stools, how large they are, and how thick their plating is against the \
            corrugation's.",
        method: "Those requirements are not available, so each corrugated bulkhead, shelf plate and stool side is reported as not \
            checked. The sides and their stiffeners are still checked for pressure, as any bulkhead is.",
        cure: "Check the stools by hand, and waive this with a note of where.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, _: &mut Trace) -> Option<Outcome> {
    let reason = match member {
        Member::Bulkhead(id) if context.section[id].corrugation.is_some() => {
            "when CSR-H asks for stools, and how large, is not available"
        }
        Member::Part(id) if matches!(context.section[id].duty, Duty::Shelf { .. } | Duty::StoolSides { .. }) => {
            "the thickness that CSR-H asks of a stool against its corrugation is not available"
        }
        _ => return None,
    };
    Some(Gap::new(Cause::NoMethod, reason).into())
}
