use super::prelude::*;
use crate::csr_ot::stiffening::SpanRules;
use crate::csr_ot::stiffening::permissible_share;
use crate::shared::grouping;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-modulus",
        topic: "bending under pressure",
        clause: "Table 8.2.5",
        basis: Basis::Unconfirmed,
        requires: "A stiffener must carry the pressure on its share of the plating in bending, together with the hull girder stress: \
            `Z_net = P s l^2 / (f_bdg C_s sig_yd)`. Its web must stand at 50 degrees or more to the plate.",
        method: "The load sets are those of its plating. Pressure and hull girder stress are taken at the plate. The attached plate \
            has the thickness at the root, and at a seam the thinner one. The span is the web frame spacing unless `span` is \
            given. Beside a bilge with no longitudinals, the spacing is that on the flat side. The yield stress counts up to \
            1.35 times the plate's. Ends that are not fixed follow Table 8.7.1.\n\n\
            With `grouped = true`, each stiffener of the row needs the larger of the row's mean requirement and 90% of its \
            greatest, if that is less than its own (3/5.2.1.3).",
        cure: "Use a deeper profile or a stronger grade, close up the spacing, or shorten the span with brackets.",
        ..RULE
    },
    judge,
};

/// Degrees (3/5.2.7.1).
const LEAST_WEB_ANGLE: f64 = 50.0;

fn alone(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let stiffeners = context.stiffeners(member);
    if let Some(gap) = stiffeners.iter().find_map(|stiffener| context.load_gap(&context.sources(stiffener.strip))) {
        return Some(gap.into());
    }
    let verdict = trace.worst(&stiffeners, Verdict::score, |stiffener, trace| {
        if stiffener.span.web_angle < LEAST_WEB_ANGLE {
            input!(trace, phi_w: "deg" = stiffener.span.web_angle, "angle between web and plate");
            return Some(Verdict::at_least("a web angle", LEAST_WEB_ANGLE, phi_w, "deg").citing("3/5.2.7.1"));
        }
        let (Z_req, load) = context.worst_on_stiffener(stiffener, trace, |load, P, trace| {
            context.pressure_modulus(stiffener, load, P, trace)
        })?;
        Some(
            Verdict::at_least("a net modulus", Z_req, stiffener.span.offered_modulus(context, trace), "cm3")
                .under(load.label()),
        )
    });
    verdict.map(Outcome::from)
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if let Member::Part(part) = member {
        return context.judge_row(part, trace, |span, P, criteria, trace| {
            let sig_yd = span.counted_yield_stress(trace);
            let Z_req = span.required_modulus(P, permissible_share(criteria, None, sig_yd, trace), sig_yd, trace);
            Verdict::at_least("a net modulus", Z_req, span.offered_modulus(context, trace), "cm3")
        });
    }
    let of_row = |Z_own, Z_mean, Z_most, trace: &mut Trace| {
        step!(trace, Text, "3/5.2.1.3", Z_group: "cm3" = min(max(Z_mean, 0.9 * Z_most), Z_own));
        Z_group
    };
    grouping::judge(context, member, trace, |member, trace| alone(context, member, trace), of_row)
}
