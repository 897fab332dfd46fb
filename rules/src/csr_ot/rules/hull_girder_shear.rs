use scantling_hull::layout::StripId;
use scantling_hull::model::StrakeId;

use super::prelude::*;
use crate::csr_ot::girder_shear::ShearCase;
use crate::net::material::material_factor;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hull-girder-shear",
        topic: "hull girder shear",
        clause: "8/1.3.2",
        basis: Basis::Envelope,
        requires: "The shear stress in side shell, inner hull, bulkheads and girders must stay within 120/k at sea and 105/k in harbour. \
            A bulkhead between cargo tanks loses thickness for the double bottom's load, most at its foot and at the tank's ends \
            (8/1.3.3), and more where a bulkhead stringer meets it (8/1.3.4).",
        method: "The shear flow is calculated directly for the multi-cell net50 section, and each strake that is not level is checked \
            where its flow peaks. The still water force is the one stated, or else the rule minimum of the tank's ends.\n\n\
            The correction takes the worse of empty tanks at 0.9 of the draught and full ones at 0.6, and the share `f_3` of Fig \
            8.1.2. With two bulkheads, `r` is worked out when the wing tank's floor and deck transverse are described, and is \
            otherwise 0.5. The load breadth of a stringer is a safe-side stand-in, so a failure that only stringers cause is a \
            warning.",
        cure: "Thicken the plate or use a stronger grade. Away from the tank's ends, stating `shear` in `still_water` may show a lower force.",
        ..RULE
    },
    judge,
};

/// Runs `check` on each strip and case, first without the stringers' loads and, if that passes, with them.
pub fn over_cases(
    context: &Context,
    strake: StrakeId,
    trace: &mut Trace,
    check: impl Fn(StripId, ShearCase, &mut Trace) -> Option<Verdict>,
) -> Option<Outcome> {
    context.shear_strips(strake).next()?;
    if let Some(gap) = context.shear_gap() {
        return Some(gap.into());
    }
    let worst = |with_stringers, trace: &mut Trace| {
        let cases = context
            .shear_strips(strake)
            .flat_map(|strip| context.shear_cases(with_stringers).map(move |case| (strip, case)));
        trace.worst(cases, Verdict::score, |(strip, case), trace| Some(check(strip, case, trace)?.under(case.label())))
    };
    let with_stringers = !context.section.bulkheads.is_empty() && worst(false, &mut Trace::default())?.passes();
    worst(with_stringers, trace).map(Outcome::from)
}

pub fn on_strip(context: &Context, strip: StripId, case: ShearCase, trace: &mut Trace) -> Verdict {
    let k = material_factor(context.section[context.layout[strip].strake].material.yield_stress);
    let (tau_hg, mild) = (context.shear_stress(strip, case, trace), if case.at_sea { 120.0 } else { 105.0 });
    step!(trace, Text, "Table 8.1.4", tau_perm: "N/mm2" = mild / k);
    Verdict::demand("a shear stress", tau_hg, tau_perm, "N/mm2")
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    over_cases(context, strake, trace, |strip, case, trace| Some(on_strip(context, strip, case, trace)))
}
