use scantling_hull::model::{BulkheadId, Duty};

use super::prelude::*;
use crate::net::folds::Folded;
use crate::net::material::material_factor;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stool-plating",
        topic: "its stool plating",
        clause: "8/2.5.7.8",
        basis: Basis::Unconfirmed,
        requires: "A stool's shelf plate needs the net thickness required of the corrugation on it, and steel as strong. Its sides need \
            90% of that thickness in a lower stool, again in steel as strong. In an upper one they need 80%, raised by the ratio \
            of the material factors if their steel is weaker.",
        method: "The required thickness is the least with which the adjoining strake would pass the pressure, modulus and flange rules. \
            The sides are held to it over their whole height, though the rule asks that for one corrugation depth only. They \
            are also checked for pressure, as any bulkhead is.",
        cure: "Thicken the plate, or give it the corrugation's grade.",
        ..RULE
    },
    judge,
};

/// The strake of the corrugation next to a stool.
fn adjoining<'a>(context: &Context<'a>, bulkhead: BulkheadId, upper: bool) -> Option<Folded<'a>> {
    let section = context.section;
    let strakes = section[bulkhead].panel.into_iter().flat_map(|panel| section.strakes_of(panel)).map(Member::Strake);
    let strakes = strakes
        .chain(section.parts_of(bulkhead).map(|(part, _)| Member::Part(part)))
        .filter_map(|member| context.folded(member));
    let order = |folded: &Folded| if upper { -folded.heights[0] } else { folded.heights[0] };
    strakes.filter(|folded| folded.heights[1] > folded.heights[0]).min_by(|a, b| order(a).total_cmp(&order(b)))
}

fn undescribed(context: &Context, bulkhead: BulkheadId) -> Option<Gap> {
    [false, true].into_iter().find_map(|upper| {
        let stool = context.section[bulkhead].stool(upper)?;
        let is_own = |duty: Duty| match duty {
            Duty::Shelf { upper: own, .. } | Duty::StoolSides { upper: own, .. } => own == upper,
            Duty::Stiffeners { row, .. } => row.stool == Some(upper),
            _ => false,
        };
        let described = context.section.parts_of(bulkhead).filter(|(_, part)| is_own(part.duty)).count();
        (described < 3).then(|| {
            Gap::new(Cause::MissingInput, "the stool needs `shelf`, `sides` and `side_stiffeners`")
                .at(stool.origin.head)
        })
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let part = match member {
        Member::Bulkhead(bulkhead) => return undescribed(context, bulkhead).map(Outcome::from),
        Member::Part(part) => &context.section[part],
        _ => return None,
    };
    let (bulkhead, upper, share) = match part.duty {
        Duty::Shelf { bulkhead, upper } => (bulkhead, upper, 1.0),
        Duty::StoolSides { bulkhead, upper, .. } => (bulkhead, upper, if upper { 0.8 } else { 0.9 }),
        _ => return None,
    };
    let folded = adjoining(context, bulkhead, upper)?;
    let may_be_weaker = upper && share < 1.0;
    if !may_be_weaker && part.material.yield_stress < folded.sig_yd {
        input!(trace, sig_yd: "N/mm2" = folded.sig_yd, "yield stress of the corrugation");
        return Some(
            Verdict {
                span: part.source.grade,
                ..Verdict::at_least("a yield stress", sig_yd, part.material.yield_stress, "N/mm2")
            }
            .into(),
        );
    }
    Outcome::of(context.required_flange(&folded, trace).map(|t_cg| {
        let clause = if upper { "8/2.5.7.10" } else { "8/2.5.7.8" };
        let [k_own, k_cg] = [part.material.yield_stress, folded.sig_yd].map(material_factor);
        step!(trace, Text, clause, t_net: "mm" = share * t_cg * max(k_own / k_cg, 1.0));
        Some(context.thickness_verdict(member, "", t_net, part.size.thickness(), trace).citing(clause))
    }))
}
