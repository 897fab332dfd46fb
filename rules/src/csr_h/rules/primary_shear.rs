use super::prelude::*;
use crate::csr_h::primary::{Effect, permissible_share, shear_area};
use crate::net::arrangement::cargo_tanks;
use crate::net::webs::Web;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-shear",
        topic: "shear",
        clause: "Pt 2 2/3/1",
        basis: Basis::Envelope,
        requires: "The web of a primary member must carry its design shear force: `A_n50 = 10 Q / (chi C tau_eH)`, with `C` 0.70 for static \
            loads and 0.85 with dynamic ones. A tanker's floors need 85% of that, and must also pass the FE analysis.",
        method: "Loads and models are those of `primary-modulus`. A floor takes the sea at the scantling draught, and a full tank against \
            the sea at 0.6 of it, or 0.25 in harbour. The area is checked at the toes of the brackets and wherever an `opening` or \
            `segment` starts or ends, less slots and the openings within a third of the web's depth. No bracket counts toward it.\n\n\
            A stringer takes the force of a beam with fixed ends, as a safe-side stand-in. The forces in deck transverses, side \
            transverses, vertical webs and girders are not available, so these are not checked.",
        cure: "Thicken or deepen the web, use a stronger grade, move an opening toward mid span, or close the slots with collars.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member == Member::Section {
        let has_girders = context.section.panels.iter().any(|panel| panel.role == Role::Girder);
        let reason = "CSR-H's formulas for the double bottom's load on its girders are not available";
        return (has_girders && cargo_tanks(context.ship, context.layout).next().is_some())
            .then(|| Gap::new(Cause::NoMethod, reason).into());
    }
    let web = context.web(member)?;
    let (span, R_eH) = (web.shear_span(), web.sig_yd);
    let areas: Vec<(f64, f64)> =
        context.places_on(&web, span).into_iter().map(|at| (at, shear_area(&web, at, &mut Trace::default()))).collect();
    Outcome::of(context.method(&web, Effect::Shear).transpose()?.and_then(|method| {
        let loads = context.primary_loads(&web)?;
        Ok(sure_first(trace, |stand_ins, trace| {
            trace.worst(&loads, Verdict::score, |load, trace| {
                let shears = context.design_shears(&Web { stand_ins, ..web }, load, trace);
                let usage = |&(at, area): &(f64, f64)| shears.at(span.share(at)) / max(area, 1e-9);
                let &(at, _) = areas.iter().max_by(|a, b| usage(a).total_cmp(&usage(b)))?;
                input!(trace, Q: "kN" = shears.at(span.share(at)), "design shear force at {:.2} of the span", span.share(at));
                let (f, chi, C) = (method.share(trace), context.primary_factor(load, trace), permissible_share(load.is_dynamic(), trace));
                step!(trace, Cross, method.clause(), A_shr: "cm2" = f * 10.0 * Q / (chi * C * R_eH / sqrt(3.0)));
                context.shown_loss(member, 0.5, trace);
                Some(Verdict::at_least("a net shear area", A_shr, shear_area(&web, at, trace), "cm2").under(load.label()).citing(method.clause()))
            })
        }))
    }))
}
