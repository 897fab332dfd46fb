use scantling_hull::model::PrimaryKind;

use super::prelude::*;
use crate::csr_ot::primary::WebRules;
use crate::net::arrangement::Arrangement;
use crate::net::webs::Web;
use crate::stand_in::sure_first;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-modulus",
        topic: "bending",
        clause: "8/2.6",
        basis: Basis::Envelope,
        requires: "A deck transverse, vertical web, bulkhead stringer or beam must carry its design moment: \
            `Z_net50 = 1000 M / (C_s sig_yd)`, with `C_s` 0.70 for static loads and 0.85 with dynamic ones. A deck transverse \
            also takes a moment from the side transverse, vertical web or corrugation, and in a wing tank needs at least what the centre tank's does.",
        method: "Pressures are taken at mid span and mid tank; on a stringer, at the middle of the plating that it carries. A \
            `deck_load` counts as green sea does. Each profile of the member is checked along its own stretch, with the \
            thinnest attached plating. Brackets shorten the span by 4/2.1.4, unless `span` is given. With `fe_verified`, 85% suffices.\n\n\
            The general-purpose models of 8/7 serve for a `beam`, for a member `next_to_bulkhead`, for vertical webs between three \
            tanks with no cross tie, and where the cargo tanks lie in another arrangement. So they do for a transverse above the \
            deck (CI-T6): model B at its inboard end unless `side_connection` is `rigid`, and 20% off only when that property is stated.\n\n\
            Where the member that passes a moment to a deck transverse is not described, or there is no cross tie, the greatest \
            coefficients serve as a safe-side stand-in. A member that fails even with no such moment is an error. Floors and \
            side transverses are checked for shear only, even next to a bulkhead.",
        cure: "Deepen the web, enlarge the flange, use a stronger grade, or fit larger brackets.",
        ..RULE
    },
    judge,
};

/// The net50 modulus needed at a share of the span, in its own steel or in mild steel. `None` for a member that needs none.
pub fn required(
    context: &Context,
    web: &Web,
    share: f64,
    in_mild_steel: bool,
    trace: &mut Trace,
) -> Result<Option<(f64, LoadCase)>, Gap> {
    let loads = context.primary_loads(web)?;
    let is_deck = |kind| matches!(kind, PrimaryKind::DeckTransverse { above_deck: false, .. });
    let centre = match context.loads.arrangement {
        Arrangement::TwoBulkheads { centre, wing } if is_deck(web.primary.kind) && web.primary.tank == Some(wing) => {
            context.find_primary(Some(centre), is_deck).map(|centre| Web { stand_ins: web.stand_ins, ..centre })
        }
        _ => None,
    };
    let centre_loads = centre.as_ref().map(|centre| context.primary_loads(centre)).transpose()?.unwrap_or_default();
    let cases = loads
        .iter()
        .map(|load| (web, load))
        .chain(centre.iter().flat_map(|centre| centre_loads.iter().map(move |load| (centre, load))));
    Ok(trace.worst(cases, |found: &(f64, LoadCase)| found.0, |(loaded, load), trace| {
        input!(trace, M: "kNm" = context.bending_moments(loaded, load, trace)?.at(share), "design moment at {share:.2} of the span");
        lookup!(trace, Text, "Table 8.2.10", C_s: "" = load.criteria().pick(0.70, 0.85), "{:?}", load.criteria());
        let (f_FE, sig_yd) = (web.fe_share(trace), if in_mild_steel { 235.0 } else { loaded.sig_yd });
        step!(trace, Unconfirmed, "8/2.6", Z_req: "cm3" = f_FE * 1000.0 * M / (C_s * sig_yd));
        Some((Z_req, load.label()))
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web = context
        .web(member)
        .filter(|web| web.built.has_flange() && !matches!(web.primary.kind, PrimaryKind::CrossTie))?;
    if let Err(gap) = required(context, &web, 0.0, false, &mut Trace::default()) {
        return Some(gap.into());
    }
    let span = web.bending_span(context.section);
    let verdict = sure_first(trace, |stand_ins, trace| {
        trace.worst(context.places_on(&web, span), Verdict::score, |at, trace| {
            let (Z_req, case) = required(context, &Web { stand_ins, ..web }, span.share(at), false, trace).ok()??;
            let b_eff = web.effective_breadth(context.counted_bending_span(&web), span.share(at), trace);
            context.shown_loss(member, 0.5, trace);
            input!(trace, Z_net50: "cm3" = web.beam(b_eff).least_modulus(), "{} with half the corrosion addition gone, on {:.1} mm of plating", web.built, web.t_p);
            Some(Verdict::at_least("a net modulus", Z_req, Z_net50, "cm3").under(case))
        })
    });
    verdict.map(Outcome::from)
}
