use super::prelude::*;
use crate::csr_h::bulkhead::heads::Head;
use crate::csr_h::stiffening::{counted_yield_stress, factor, permissible_share, required_modulus};
use crate::net::spans::Span;
use crate::shared::grouping;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-modulus",
        topic: "bending under pressure",
        clause: "6/5/1.1.2",
        basis: Basis::Unconfirmed,
        requires: "A stiffener must carry the pressure on its share of the plating in bending, together with the hull girder stress: \
            `Z = P s l_bdg^2 / (f_bdg chi C_s R_eH)`. `chi` is 0.9 on the inner bottom and hopper of a hold, and 1.15 when flooded.",
        method: "The load sets are those of its plating. Pressure and hull girder stress are taken at the plate. The attached plate has the \
            thickness at the root, and at a seam the thinner one. The span is the web frame spacing unless `span` is given. Ends \
            that are not fixed take the factors of beam theory. A stiffener that is not horizontal takes the larger of the \
            pressure at mid span and the mean of its ends. A hold's side frames are checked here for ballast only; see \
            `side-frame-modulus`.\n\n\
            With `grouped = true`, each stiffener of the row needs the larger of the row's mean requirement and 90% of its \
            greatest, if that is less than its own.",
        cure: "Use a deeper profile or a stronger grade, close up the spacing, or shorten the span with brackets.",
        ..RULE
    },
    judge,
};

fn alone(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let stiffeners = context.stiffeners(member);
    if let Some(gap) = stiffeners.iter().find_map(|stiffener| context.load_gap(stiffener.strip)) {
        return Some(gap.into());
    }
    let verdict = trace.worst(&stiffeners, Verdict::score, |stiffener, trace| {
        let (intact, takes) = (context.intact_factor(stiffener), context.takes(stiffener));
        let (Z, load) = context.worst_on_stiffener(
            stiffener,
            |&(Z, _)| Z,
            trace,
            |load, P, trace| {
                takes(load).then(|| {
                    let (C_s, R_eH) =
                        context.stiffener_share(stiffener, load, (load.from == stiffener.side) == (P >= 0.0), trace);
                    (required_modulus(&stiffener.span, P, [factor(load, intact, trace), C_s, R_eH], trace), *load)
                })
            },
        )?;
        Some(
            Verdict::at_least("a net modulus", Z, context.offered_modulus(&stiffener.span, trace), "cm3")
                .under(load.label()),
        )
    });
    verdict.map(Outcome::from)
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(part) = member {
        let demand = |span: &Span, P, head: &Head, trace: &mut Trace| {
            let R_eH = counted_yield_stress(span, head.is_dynamic(), None, trace);
            let C_s = permissible_share(head.is_dynamic(), None, R_eH, trace);
            required_modulus(span, P, [context.head_factor(head, trace), C_s, R_eH], trace)
        };
        return context.judge_row(part, trace, demand, |span, Z, trace| {
            Verdict::at_least("a net modulus", Z, context.offered_modulus(span, trace), "cm3")
        });
    }
    let of_row = |Z_own, Z_mean, Z_most, trace: &mut Trace| {
        step!(trace, Cross, "6/5/1.1.3", Z_group: "cm3" = min(max(Z_mean, 0.9 * Z_most), Z_own));
        Z_group
    };
    grouping::judge(context, member, trace, |member, trace| alone(context, member, trace), of_row)
}
