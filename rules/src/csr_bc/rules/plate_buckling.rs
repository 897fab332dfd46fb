use scantling_hull::layout::StripId;

use super::prelude::*;
use crate::csr_bc::buckling::curved;
use crate::csr_bc::context::unless_it_fails;
use crate::csr_bc::girder::State;
use crate::net::panels::PlatePanel;
use crate::shared::panel::Panel;
use crate::trace::Memo;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-buckling",
        topic: "buckling",
        clause: "6/3/3.1.2",
        basis: Basis::Unconfirmed,
        requires: "Plating in the hull girder must not buckle under its compression and shear together: `u_n^e1 + u_t^e3 <= 1`, where each `u` is a \
            stress over the reduced yield stress. Each load case is taken twice, with 70% of the shear and with 70% of the compression.",
        method: "Stresses come from net50 properties, at the bay's more compressed edge and where its shear flow peaks. The still water shear force \
            takes the wave's share with the same sign. The capacity is that of the fully corroded plate, by case 1 of Table 2 between \
            longitudinals, case 2 between frames, and case 3 or 4 with a free edge. Case 2 takes the stress as a direct load, which \
            gives the lowest strength. The utilisation is the sum above, so it grows faster than the stress.\n\n\
            A bilge with no longitudinals is a curved field of Table 3, and one with them counts as flat. It can fail, but is not shown \
            to pass, since the cases for sea pressure on curved plate are not available.",
        cure: "Thicken the plate or close up the stiffeners. A stronger grade helps less than in proportion.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

/// A bay, with what no load case changes.
struct Field<'a> {
    panel: PlatePanel<'a>,
    plate: Panel,
    /// The shear flow for a unit force, and the net50 thickness.
    shear: (f64, f64),
    /// In mm, for a curved field.
    radius: Option<f64>,
}

impl Field<'_> {
    /// In compression, if that does not depend on the load case; and in shear.
    fn reductions(&self, trace: &mut Trace) -> (Option<f64>, f64) {
        trace.heading(|| "Reduction factors".into());
        let Some(R) = self.radius else {
            let Panel { l_a, alpha, .. } = self.plate;
            let short_first =
                if alpha < 1.0 { Panel { l_a: l_a * alpha, alpha: 1.0 / alpha, ..self.plate } } else { self.plate };
            return (None, short_first.shear(trace));
        };
        let (C_x, C_tau) = curved(&self.plate, 1000.0 * self.panel.length, R, trace);
        (Some(C_x), C_tau)
    }
}

fn in_state(
    context: &Context,
    field: &Field,
    reductions: &Memo<(Option<f64>, f64)>,
    state: State,
    trace: &mut Trace,
) -> Option<f64> {
    let (Field { panel, plate, .. }, ReH) = (field, field.plate.sig_yd);
    let stresses =
        panel.bay.edges.each_ref().map(|edge| -context.normal_stress(state, edge.point, &mut Trace::default()));
    let peak = usize::from(stresses[1] > stresses[0]);
    let sig_n = max(-context.normal_stress(state, panel.bay.edges[peak].point, trace), 0.0);
    let tau_SF = context.shear_stress(context.shear_force(state, trace), field.shear, trace);
    let (of_curve, C_tau) = trace.recall(reductions, |trace| field.reductions(trace));
    trace.heading(|| format!("Plating from {} to {}", panel.bay.edges[0].point, panel.bay.edges[1].point));
    let (C, e_1, e_3) = if let Some(C) = of_curve {
        (C, 1.25, 2.0)
    } else {
        input!(trace, psi: "" = if sig_n > 1e-6 { stresses[1 - peak] / sig_n } else { 1.0 }, "ratio of the edge stresses");
        let C =
            if sig_n > 1e-6 { context.reduction(panel, plate, psi, panel.bay.edges[peak].support, trace) } else { 1.0 };
        step!(trace, Text, "6/3 Table 4", e_1: "" = 1.0 + pow(C, 4.0));
        step!(trace, Text, "6/3 Table 4", e_3: "" = 1.0 + C * pow(C_tau, 2.0));
        (C, e_1, e_3)
    };
    step!(trace, Unconfirmed, "6/3/3.1.2", u_n: "" = sig_n / (C * ReH));
    step!(trace, Unconfirmed, "6/3/3.1.2", u_t: "" = tau_SF * sqrt(3.0) / (C_tau * ReH));
    step!(trace, Unconfirmed, "6/3/3.1.2", eta: "" = max(pow(u_n, e_1) + pow(0.7 * u_t, e_3), pow(0.7 * u_n, e_1) + pow(u_t, e_3)));
    Some(eta)
}

fn of_strip(context: &Context, strip: StripId, trace: &mut Trace) -> Option<Verdict> {
    let panel = context.plate_panel(&context.layout[strip]);
    let field = Field {
        panel,
        plate: context.buckling_panel(&panel),
        shear: (context.shear_flow()[strip].peak, context.net50_thickness(panel.strip.strake)),
        radius: panel
            .bay
            .bilge_radius
            .filter(|_| context.layout.is_unstiffened_bilge(panel.strip.bay))
            .map(|radius| 1000.0 * radius),
    };
    context.shown_loss(Member::Strake(panel.strip.strake), 1.0, trace);
    let reductions = Memo::of(|trace| field.reductions(trace));
    let (eta, state) = trace.worst(
        context.states(),
        |&(eta, _)| eta,
        |state, trace| Some((in_state(context, &field, &reductions, state, trace)?, state)),
    )?;
    Some(Verdict::demand("a buckling utilisation", eta, 1.0, "").under(state.label()))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let panel = Some(&context.section[context.section[strake].panel]).filter(|panel| panel.effective)?;
    let verdict = trace
        .worst(context.layout.strips_of(strake), Verdict::score, |&strip, trace| of_strip(context, strip, trace))?;
    if panel.is_bilge_curve() {
        return Some(unless_it_fails(
            verdict,
            "it passes under hull girder stress, but CSR-BC's cases for sea pressure on curved plate are not built in",
        ));
    }
    Some(verdict.into())
}
