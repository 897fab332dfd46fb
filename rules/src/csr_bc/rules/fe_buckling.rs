use super::prelude::*;
use crate::csr_bc::buckling::PANELS;
use crate::csr_bc::fe::MODELLING;
use crate::fe::Patch;
use crate::fe::panels::{EdgeStresses, Fitting, has_panels, method};
use crate::fe::plating::Plating;
use crate::shared::panel::Panel;

const INTERACTION: &str = "6/3/3.2.4";

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-buckling",
        topic: "buckling under the FE stresses",
        clause: "7/2/3.3",
        basis: Basis::Envelope,
        requires: "Each plate panel of the middle hold must meet the buckling criteria of 6/3 under the FE stresses, with a safety \
            factor of 1.",
        method: concat!(
            method!(),
            "\n\nWhere both normal stresses compress, Poisson's effect is first taken out of each element. Cases 1, 2 and 5 \
             apply, or 6 at a `web_opening`, with no credit for the restraint of the edges. The result is the greatest of the \
             three single ratios and their interaction. There is no verdict for curved plate, a free edge, or an opening that \
             takes over 0.7 of a side."
        ),
        cure: "Thicken the plating or add stiffeners, and run the model again.",
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge_stresses(context, member, has_panels, |patch| {
            patch.worst_panel(&FITTING, trace, |plating, stresses, _, trace| judge(patch, plating, stresses, trace))
        })
    },
};

const FITTING: Fitting = Fitting { source: (Basis::Text, "7/2/3.3.2"), relieve: without_poisson };

fn without_poisson([sig_l, sig_t]: [f64; 2], trace: &mut Trace) -> [f64; 2] {
    if sig_l <= 0.0 || sig_t <= 0.0 {
        return [sig_l, sig_t];
    }
    // Where one is under 0.3 of the other, it is all Poisson's effect.
    step!(trace, Unconfirmed, "7/2/3.3.2", sig_along: "N/mm2" = min(max((sig_l - 0.3 * sig_t) / 0.91, 0.0), sig_l));
    step!(trace, Unconfirmed, "7/2/3.3.2", sig_across: "N/mm2" = min(max((sig_t - 0.3 * sig_l) / 0.91, 0.0), sig_t));
    [sig_along, sig_across]
}

fn in_shear(patch: &Patch, plating: &Plating, panel: &Panel, trace: &mut Trace) -> Result<f64, Gap> {
    let Some(opening) = patch.zone.opening() else { return Ok(panel.shear(trace)) };
    let (d_a, d_b, [a, b]) = (opening.length, opening.height, plating.sides);
    if max(d_a / a, d_b / b) > 0.7 + 1e-9 {
        return Err(Gap::new(
            Cause::NoMethod,
            "case 6 is for an opening that takes up to 0.7 of each side of its panel",
        ));
    }
    step!(trace, Cross, "6/3 Table 2, case 6", r: "" = (1.0 - d_a / a) * (1.0 - d_b / b));
    Ok(panel.shear_with_opening(r, trace))
}

fn judge(patch: &Patch, plating: &Plating, stresses: EdgeStresses, trace: &mut Trace) -> Result<Verdict, Gap> {
    if plating.bay.is_some_and(|panel| panel.bay.has_free_edge() || panel.bay.bilge_radius.is_some()) {
        return Err(Gap::new(
            Cause::NoMethod,
            "the cases for FE stresses are for plane panels with four supported edges",
        ));
    }
    let (Plating { sides: [one, other], t, ReH, E, .. }, EdgeStresses { sig: [sig_x, sig_y], psi, tau }) =
        (*plating, stresses);
    let panel =
        Panel { t, l_a: min(one, other), alpha: max(one / other, other / one), sig_yd: ReH, E, sources: PANELS };
    let C_x = if sig_x > 0.0 { panel.along(psi[0], trace) } else { 1.0 };
    let C_y = if sig_y > 0.0 { panel.across(psi[1], 1.0, 1.0, trace) } else { 1.0 };
    let C_tau = in_shear(patch, plating, &panel, trace)?;
    trace.heading(|| "Interaction".into());
    step!(trace, Unconfirmed, INTERACTION, u_x: "" = abs(sig_x) / (C_x * ReH));
    step!(trace, Unconfirmed, INTERACTION, u_y: "" = abs(sig_y) / (C_y * ReH));
    step!(trace, Unconfirmed, INTERACTION, u_tau: "" = tau * sqrt(3.0) / (C_tau * ReH));
    lookup!(trace, Text, "6/3 Table 4", B: "" = if min(sig_x, sig_y) > 0.0 { pow(C_x * C_y, 5.0) } else { 1.0 }, "(C_x C_y)^5 if both compress, else 1");
    step!(trace, Unconfirmed, INTERACTION, sum: "" = pow(u_x, 1.0 + pow(C_x, 4.0)) + pow(u_y, 1.0 + pow(C_y, 4.0))
        - B * sig_x * sig_y / pow(ReH, 2.0) + pow(u_tau, 1.0 + C_x * C_y * pow(C_tau, 2.0)));
    step!(trace, Unconfirmed, INTERACTION, eta: "" = max(max(u_x, u_y), max(u_tau, sum)));
    Ok(Verdict::at_most("a buckling utilisation", 1.0, eta, ""))
}
