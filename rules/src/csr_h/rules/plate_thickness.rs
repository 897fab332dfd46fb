use scantling_hull::layout::StripId;

use super::prelude::*;
use crate::csr_h::loads::sets::Source;
use crate::shared::bilge;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-thickness",
        topic: "lateral pressure",
        clause: "6/4/1.1",
        basis: Basis::Unconfirmed,
        requires: "Tight plating must carry every pressure together with the hull girder stress: \
            `t = 0.0158 alpha_p b sqrt(P / (chi C_a R_eH))`. `chi` is 0.7 for the inner bottom and hopper of a hold, 1.15 when \
            flooded, and otherwise 1. A bilge with no longitudinals needs `t = 6.45e-4 (P_ex s_b)^0.4 R^0.6`.",
        method: "Every design load set of 6/2 Table 1 is run in all 22 dynamic load cases, with the hogging and the sagging still water \
            moment, loading each side in turn with the other empty. A strake takes its worst bay, loaded at its lower or outboard \
            edge. A section with an `extent` is checked at both ends and at every twentieth of the ship's length between them.\n\n\
            In harbour a ballast tank overflows through its air pipe, which is the higher of two readings. Any space that holds \
            no liquid is flooded to the freeboard deck. With longitudinals on the bilge's curve, a bay needs the lesser of the \
            two formulas. A hatch coaming is not checked.\n\n\
            A transverse bulkhead is loaded from each side, at both sides and both ends of its compartment. Where that reaches forward \
            of 0.9 L it is taken as the collision bulkhead, whose `chi` is 0.95 when flooded. The flange and web of a corrugation each \
            follow 6/4/1.2, and beside a hold also `t = 14.9 s_w sqrt(1.05 P_R / R_eH)` under the floods of `corrugation-modulus`.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

/// A net thickness, with its load case and clause.
pub type Demand = (f64, LoadCase, &'static str);

fn flat(context: &Context, strip: StripId, trace: &mut Trace) -> Option<Demand> {
    context.pressure_thickness(strip, trace).map(|(t, load)| (t, load.label(), "6/4/1.1"))
}

fn bilge_formula(P_ex: f64, s_b: f64, R: f64, trace: &mut Trace) -> f64 {
    step!(trace, Cross, "6/4/2.2", t: "mm" = 6.45e-4 * pow(P_ex * s_b, 0.4) * pow(R, 0.6));
    t
}

fn curved(context: &Context, strip: StripId, radius: f64, trace: &mut Trace) -> Option<Demand> {
    let panel = context.plate_panel(&context.layout[strip]);
    let (turn, [ds_1, ds_2]) = bilge::turn_and_flats(context, &panel);
    let loads = context.loads_from([Some((Source::Sea, 0))]).filter(|load| load.dynamic.is_some());
    let (P_ex, load) = trace.worst(
        loads,
        |&(P_ex, _)| P_ex,
        |load, trace| Some((context.pressure(&load, panel.strip, turn, trace), load)),
    )?;
    trace.heading(|| "Bilge".into());
    input!(trace, R_0: "mm" = 1000.0 * radius, "radius of the bilge");
    step!(trace, Cross, "6/4/2.2", R: "mm" = R_0 + 0.5 * (ds_1 + ds_2));
    input!(trace, s_b: "mm" = 1000.0 * panel.length, "spacing of webs or bilge brackets");
    Some((bilge_formula(P_ex, s_b, R, trace), load.label(), "6/4/2.2"))
}

/// `None` for plating with no pressure on it.
pub fn demand(context: &Context, strip: StripId, trace: &mut Trace) -> Option<Demand> {
    let (layout, bay) = (context.layout, context.layout[strip].bay);
    match layout[bay].bilge_radius {
        None => flat(context, strip, trace),
        Some(radius) if layout.is_unstiffened_bilge(bay) => curved(context, strip, radius, trace),
        Some(radius) => trace.worst(
            [true, false],
            |demand: &Demand| -demand.0,
            |as_flat, trace| {
                if as_flat { flat(context, strip, trace) } else { curved(context, strip, radius, trace) }
            },
        ),
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let strake = match (member, context.folded(member)) {
        (_, Some(folded)) => return Outcome::of(context.judge_corrugated_plate(&folded, trace)),
        (Member::Part(part), _) => {
            return Outcome::of(
                context.bulkhead_panels(part)?.and_then(|panels| context.judge_bulkhead_plate(part, &panels, trace)),
            );
        }
        (Member::Strake(strake), _) => strake,
        _ => return None,
    };
    if let Some(gap) = context.strips(strake).find_map(|strip| context.load_gap(strip)) {
        return Some(gap.into());
    }
    let strips = context.layout.strips_of(strake).iter().copied();
    let (t, case, clause) =
        trace.worst(strips, |demand: &Demand| demand.0, |strip, trace| demand(context, strip, trace))?;
    Some(
        context
            .thickness_verdict(member, "", t, context.section[strake].thickness, trace)
            .under(case)
            .citing(clause)
            .into(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bilge_matches_the_worked_value() {
        assert_rounds_to(bilge_formula(290.0, 5100.0, 2600.0, &mut Trace::default()), 21.21, 2);
    }
}
