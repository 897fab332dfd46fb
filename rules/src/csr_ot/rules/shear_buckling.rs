use super::hull_girder_shear::over_cases;
use super::prelude::*;
use crate::csr_ot::buckling::plate::Plate;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "shear-buckling",
        topic: "buckling in shear",
        clause: "8/1.4.2.7",
        basis: Basis::Envelope,
        requires: "Plating that carries hull girder shear must not buckle under the seagoing shear force. The stress may reach 95% of \
            the critical one.",
        method: "The stress is that of `hull-girder-shear`, with its corrections. The capacity is that of the fully corroded plate, by \
            case 5 of Table 10.3.1. The rules give no formula for the curve of the bilge, so it is reported as not checked.",
        cure: "Thicken the plate or close up the stiffeners.",
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    if context.section[context.section[strake].panel].is_bilge_curve() {
        return Some(Gap::new(Cause::NoMethod, "CSR-OT has no formula for curved plate").into());
    }
    over_cases(context, strake, trace, |strip, case, trace| {
        let tau_hg = case.at_sea.then(|| context.shear_stress(strip, case, trace))?;
        let panel = context.plate_panel(&context.layout[strip]);
        let plate = Plate::on(panel.sides(), context.buckling_plate(&panel));
        let (C_tau, sig_yd) = (plate.shear(trace), plate.sig_yd);
        step!(trace, Cross, "10/3.2.1.3", tau_cr: "N/mm2" = C_tau * sig_yd / sqrt(3.0));
        step!(trace, Text, "8/1.4.2.7", tau_allow: "N/mm2" = 0.95 * tau_cr);
        Some(Verdict::demand("a shear stress", tau_hg, tau_allow, "N/mm2"))
    })
}
