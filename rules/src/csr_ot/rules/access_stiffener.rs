use scantling_hull::schema::Run;

use super::prelude::*;
use crate::csr_ot::buckling::plate::Plate;
use crate::csr_ot::stiffening::SpanRules;
use crate::net::material::modulus;
use crate::net::panels::Sides;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "access-stiffener",
        topic: "buckling of its web",
        clause: "8/2.1.4.8",
        basis: Basis::Unconfirmed,
        requires: "A longitudinal that is enlarged for access keeps a stiffener's corrosion addition and minimum thickness. With web \
            stiffeners it takes a primary member's proportions, and its web must not buckle as a plate. Without them it takes \
            a stiffener's, and its web must not buckle in shear.",
        method: "It applies to stiffeners with `access = true`. The web's shear stress is that of `stiffener-shear`, and may reach 95% of \
            the critical one, as in the hull girder. With `web_stiffeners`, its plate panels are also checked under hull girder \
            compression, `slenderness` holds them to 100 with no least flange breadth, `tripping-brackets` applies, and \
            `stiffener-buckling` does not.",
        cure: "Thicken the web, or fit web stiffeners.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Longitudinal(id) = member else { return None };
    let group = Some(&context.section[context.section[id].group]).filter(|group| group.access)?;
    let stiffener = context.stiffeners(member).pop()?;
    let (span, sources, stiffening) =
        (&stiffener.span, context.sources(stiffener.strip), context.platform_stiffening(member));
    if let Some(gap) = context.load_gap(&sources) {
        return Some(gap.into());
    }
    let (depth, length) = match stiffening {
        Some((Run::Across, spacing)) => (span.profile.web_height / 1000.0, min(spacing / 1000.0, span.length)),
        Some((Run::Along, spacing)) => (min(spacing, span.profile.web_height) / 1000.0, span.length),
        None => (span.profile.web_height / 1000.0, span.length),
    };
    let (t_w, sig_yd, z) = (span.net.web_thickness, span.yield_stress, stiffener.middle.z);
    let plate = Plate::on(
        Sides::of(depth, length),
        Plate { t: t_w, l_a: 0.0, alpha: 1.0, sig_yd, E: modulus(&group.material) },
    );
    let in_shear = |trace: &mut Trace| {
        trace.worst(context.loads_from(sources), Verdict::score, |load, trace| {
            let t_w_net =
                span.required_web(context.stiffener_pressure(&stiffener, &load, trace), load.criteria(), trace);
            let (C_t, sig_stf, C_tau) =
                (load.criteria().pick(0.75, 0.9), span.counted_yield_stress(trace), plate.shear(trace));
            step!(trace, Cross, "Table 8.2.6", tau: "N/mm2" = t_w_net / t_w * C_t * sig_stf / sqrt(3.0));
            step!(trace, Cross, "10/3.2.1.3", tau_allow: "N/mm2" = 0.95 * C_tau * sig_yd / sqrt(3.0));
            Some(Verdict::demand("a shear stress in its web", tau, tau_allow, "N/mm2").under(load.label()))
        })
    };
    let in_compression = |trace: &mut Trace| {
        trace.worst(
            context.extremes().filter(|_| stiffening.is_some() && stiffener.in_hull_girder),
            Verdict::score,
            |extreme, trace| {
                let (_, sig_hg) = context.compression(extreme, [z], sig_yd, trace)?;
                let (C, eta_allow) = (
                    if length < depth { plate.across(1.0, trace) } else { plate.along(1.0, trace) },
                    context.allowed_utilisation(z, "8/1.4.2.6", trace),
                );
                step!(trace, Unconfirmed, "10/3.2.1.3", sig_allow: "N/mm2" = eta_allow * C * sig_yd);
                Some(
                    Verdict::demand("a compressive stress in its web", sig_hg, sig_allow, "N/mm2")
                        .under(extreme.label()),
                )
            },
        )
    };
    trace
        .worst(
            [true, false],
            Verdict::score,
            |shear, trace| if shear { in_shear(trace) } else { in_compression(trace) },
        )
        .map(Outcome::from)
}
