use super::prelude::*;
use crate::bulk::Place;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "steel-coils",
        topic: "steel coils",
        clause: "6/1/2.7",
        requires: "In a hold that carries steel coils, the inner bottom, hopper and inner side must carry the dunnage's concentrated loads, and \
            so must their longitudinals (6/2/2.5).",
        method: "This edition's formulas are not available, so the inner bottom of a hold with `steel_coils` is reported as not checked.",
        cure: "Check it by hand, and waive this with a note of where. `rules = csr_h` shows what the later rules would ask.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, _: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let bears_coils = context.strips(strake).any(|strip| {
        let hold =
            context.loads.holds.beside(strip).filter(|hold| context.ship[hold.compartment].hold.steel_coils.is_some());
        hold.is_some_and(|hold| hold.place(context.section, strip) == Place::InnerBottom)
    });
    let reason = "CSR-BC's formulas for the plating and longitudinals under and beside them are not built in";
    bears_coils.then(|| Gap::new(Cause::NoMethod, reason).into())
}
