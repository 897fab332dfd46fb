use scantling_hull::layout::Support;
use scantling_hull::model::StrakeId;

use super::prelude::*;
use crate::csr_ot::buckling::Extreme;
use crate::csr_ot::buckling::plate::Plate;
use crate::net::material::modulus;
use crate::net::panels::PlatePanel;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-buckling",
        topic: "buckling in compression",
        clause: "8/1.4.2.6",
        basis: Basis::Unconfirmed,
        requires: "Plating in the hull girder must not buckle under the seagoing still water and wave moment: sagging above the \
            neutral axis, hogging below. The stress may reach the critical stress at or above half the depth, and 90% of it below.",
        method: "The stress comes from net50 properties, at the bay's more compressed edge, and is at least 30/k. The ratio `psi` of \
            the edge stresses is taken before that floor. The capacity is that of the fully corroded plate, by case 1 of Table \
            10.3.1 between longitudinals, case 2 between frames, and case 3 or 4 with a free edge. Lateral pressure is ignored, \
            as the rule says. A bay that straddles half the depth gets the lower limit.\n\n\
            The rules give no formula for the curve of the bilge, so it is reported as not checked. Other curved plating is \
            taken as flat.",
        cure: "Thicken the plate or close up the stiffeners. A stronger grade helps less than in proportion.",
        ..RULE
    },
    judge,
};

impl Context<'_> {
    /// `l_a` is the shorter side, unless the bay has a free edge.
    pub fn buckling_plate(&self, panel: &PlatePanel) -> Plate {
        let (strake, [l_a, other]) = (panel.strip.strake, panel.buckling_sides());
        let material = &self.section[strake].material;
        Plate {
            t: self.net_thickness(strake),
            l_a: 1000.0 * l_a,
            alpha: other / l_a,
            sig_yd: material.yield_stress,
            E: modulus(material),
        }
    }
}

/// With the net thickness `t`.
fn of_panel(context: &Context, panel: PlatePanel, extreme: Extreme, t: f64, trace: &mut Trace) -> Option<Verdict> {
    let [a, b] = &panel.bay.edges;
    let [peak, other] = if (a.point.z < b.point.z) == extreme.hogging { [a, b] } else { [b, a] };
    let plate = Plate { t, ..context.buckling_plate(&panel) };
    let ([sig_1, sig_2], sig_hg) = context.compression(extreme, [peak.point.z, other.point.z], plate.sig_yd, trace)?;
    trace.heading(|| format!("Plating from {} to {}", a.point, b.point));
    context.shown_loss(Member::Strake(panel.strip.strake), 1.0, trace);
    input!(trace, psi: "" = if sig_1 > 1e-9 { sig_2 / sig_1 } else { 1.0 }, "ratio of the edge stresses");
    let C = match () {
        () if panel.bay.has_free_edge() => plate.outstand(psi, peak.support == Support::Free, trace),
        () if panel.is_transversely_stiffened() => plate.across(psi, trace),
        () => plate.along(psi, trace),
    };
    let (sig_yd, eta_allow) =
        (plate.sig_yd, context.allowed_utilisation(min(a.point.z, b.point.z), "8/1.4.2.6", trace));
    step!(trace, Unconfirmed, "10/3.2.1.3", sig_cr: "N/mm2" = C * sig_yd);
    step!(trace, Text, "8/1.4.2.6", eta: "" = sig_hg / sig_cr);
    Some(Verdict::demand("a compressive stress", sig_hg, eta_allow * sig_hg / eta, "N/mm2").under(extreme.label()))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let own = &context.section[context.section[strake].panel];
    if !own.effective {
        return None;
    }
    if own.is_bilge_curve() {
        return Some(Gap::new(Cause::NoMethod, "CSR-OT has no formula for curved plate").into());
    }
    of_strake(context, strake, context.net_thickness(strake), trace).map(Outcome::from)
}

fn of_strake(context: &Context, strake: StrakeId, t: f64, trace: &mut Trace) -> Option<Verdict> {
    let cases = context.plate_panels(strake).flat_map(|panel| context.extremes().map(move |extreme| (panel, extreme)));
    trace.worst(cases, Verdict::score, |(panel, extreme), trace| of_panel(context, panel, extreme, t, trace))
}

/// The least net thickness, in steps of 0.5 mm and up to its own, that passes under the present stress.
pub fn least_thickness(context: &Context, strake: StrakeId) -> Option<f64> {
    let (own, panel) = (context.net_thickness(strake), &context.section[context.section[strake].panel]);
    let mut thinner = (1..(2.0 * own) as u32).map(|step| 0.5 * f64::from(step));
    let passes = |&t: &f64| of_strake(context, strake, t, &mut Trace::default()).is_none_or(|verdict| verdict.passes());
    (panel.effective && !panel.is_bilge_curve()).then(|| thinner.find(passes).unwrap_or(own))
}
