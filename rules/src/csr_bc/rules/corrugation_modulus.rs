use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-modulus",
        topic: "the strength of its corrugations",
        clause: "6/2/3.6",
        requires: "A corrugated bulkhead must stand with the hold on either side flooded, in bending, in shear and in the thickness of its plates and \
            stools (6/1/3.2.3).",
        method: "These checks are not built in for this edition, so each corrugated bulkhead is reported as not checked. Its plating is still \
            checked under cargo, ballast and test pressures.",
        cure: "Check it by hand, and waive this with a note of where. `rules = csr_h` shows what the later rules would ask.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, _: &mut Trace) -> Option<Outcome> {
    let Member::Bulkhead(bulkhead) = member else { return None };
    context.section[bulkhead]
        .corrugation
        .map(|_| Gap::new(Cause::NoMethod, "CSR-BC's flooded hold (6/1/3.2.3, 6/2/3.6) is not built in").into())
}
