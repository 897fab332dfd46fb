use super::prelude::*;
use crate::csr_h::primary::{Effect, Method, permissible_share};
use crate::net::webs::Web;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-modulus",
        topic: "bending",
        clause: "Pt 2 2/3/1",
        basis: Basis::Envelope,
        requires: "A primary member must carry its design moment: `Z_n50 = 1000 M / (chi C R_eH)`, with `C` 0.70 for static loads and 0.85 \
            with dynamic ones. A tanker's deck transverses and vertical webs need 85% of that, and must also pass the FE analysis.",
        method: "Pressures are taken at mid span, and in a tank at its mid length or one spacing from the bulkhead. Each profile of the \
            member is checked along its own stretch. A `beam` follows the models of 6/6 Table 2. A vertical web needs its lower \
            modulus up to mid span, and spans only down to a cross tie that lies below 0.7 of its span.\n\n\
            Of a deck transverse's moment under cargo, only the least value of `0.083 P S l^2` is available. One that fails it is an \
            error; one that meets it is not checked. A stringer takes the moment of a beam with fixed ends all along, and a vertical \
            web with no cross tie that of a centreline bulkhead, both as safe-side stand-ins. A bulk carrier's ring members are left \
            to the FE analysis. `fe_verified` changes nothing in this edition.",
        cure: "Deepen the web, enlarge the flange, use a stronger grade, or fit larger brackets.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context.web(member).filter(|web| web.built.has_flange())?;
    let method = context.method(&web, Effect::Bending).transpose()?;
    let (method, loads) = match method.and_then(|method| Ok((method, context.primary_loads(&web)?))) {
        Ok(found) => found,
        Err(gap) => return Some(gap.into()),
    };
    let (span, R_eH) = (web.bending_span(context.section), web.sig_yd);
    let places = context.places_on(&web, span);
    let verdict = sure_first(trace, |stand_ins, trace| {
        let (Z, load) = trace.worst(&loads, |&(Z, _)| Z, |load, trace| {
            let moments = context.design_moments(&Web { stand_ins, ..web }, load, trace);
            input!(trace, M: "kNm" = places.iter().map(|&at| moments.at(span.share(at))).reduce(max)?, "greatest design moment on this profile");
            let (f, chi, C) = (method.share(trace), context.primary_factor(load, trace), permissible_share(load.is_dynamic(), trace));
            step!(trace, Cross, method.clause(), Z: "cm3" = f * 1000.0 * M / (chi * C * R_eH));
            Some((Z, load))
        })?;
        Some(
            Verdict::at_least("a net modulus", Z, context.primary_modulus(&web, trace), "cm3")
                .under(load.label())
                .citing(method.clause()),
        )
    })?;
    if method == Method::AtLeast && verdict.passes() {
        let reason =
            "it meets the least moment, but the moment that the side and the bulkheads pass to it is not available";
        return Some(Gap::new(Cause::NoMethod, reason).into());
    }
    Some(verdict.into())
}
