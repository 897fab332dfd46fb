use scantling_hull::fe::{FeMember, ShearAdjustment, ZoneKind};
use scantling_hull::wording::trimmed;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "shear-force-adjustment",
        topic: "reaching its target",
        clause: "B/2.5.3.2",
        requires: "Vertical loads at the frames must bring the hull girder shear force to its target at the forward bulkhead of the \
            middle tank, and to the opposite at the aft one: `dQ_fwd = Q_targ - Q_fwd` and `dQ_aft = -Q_targ - Q_aft`.",
        method: "Of the forces from local loads on the two sides of a bulkhead, the larger in magnitude counts, so that the target \
            is not exceeded on the other (answer 953). With `only_down`, a force within the target is left alone. The rules give \
            no tolerance; 0.2% of the target counts as reaching it. With `frames`, the load on each frame of the middle tank is \
            shown. A frame whose parts do not lie in one plane may be skipped, and the target reached at the one before it \
            (answer 1035). The target itself is taken as given.",
        cure: "Apply the adjustments that the calculation shows, and run the model again.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge,
};

const TOLERANCE: f64 = 0.002;

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Fe(FeMember::Zone(id)) = member else { return None };
    let zone = &context.section.fe[id];
    let ZoneKind::ShearAdjustment(own) = &zone.kind else { return None };
    let local = own.local.map(|[a, b]| if abs(a) >= abs(b) { a } else { b });
    let needed = adjustments(own, local, trace);
    let mut verdicts = Vec::new();
    for (end, property) in ["aft_adjustment", "forward_adjustment"].into_iter().enumerate() {
        let Some(applied) = own.applied[end].or((needed[end] == 0.0).then_some(0.0)) else {
            let gap = Gap::asking(zone.statement, zone.origin, &zone.name, property);
            return Some(
                Gap { reason: format!("{}, which should be {} kN", gap.reason, trimmed(needed[end], 0)).into(), ..gap }
                    .into(),
            );
        };
        let (target, reached) = (local[end] + needed[end], local[end] + applied);
        let miss = if abs(reached - target) <= TOLERANCE * abs(own.target) {
            0.0
        } else {
            (reached - target) * target.signum()
        };
        let quantity = ["a shear force at the aft bulkhead", "a shear force at the forward bulkhead"][end];
        let verdict = if miss > 0.0 { Verdict::at_most } else { Verdict::at_least };
        let verdict = verdict(quantity, abs(target), abs(target) + miss, "kN");
        verdicts.push(if miss == 0.0 { Verdict { utilisation: 1.0, ..verdict } } else { verdict });
    }
    verdicts.into_iter().reduce(|a, b| if b.score() > a.score() { b } else { a }).map(Outcome::from)
}

/// kN, at the aft and the forward bulkhead.
fn adjustments(own: &ShearAdjustment, local: [f64; 2], trace: &mut Trace) -> [f64; 2] {
    input!(trace, Q_targ: "kN" = own.target, "target at the forward bulkhead (given)");
    lookup!(trace, Text, "B/2.5.2.1", Q_aft: "kN" = local[0], "from local loads at the aft bulkhead, on the side where it is larger");
    lookup!(trace, Text, "B/2.5.2.1", Q_fwd: "kN" = local[1], "the same at the forward bulkhead");
    let is_left = |force: f64| own.only_down && abs(force) <= abs(Q_targ);
    let dQ_aft = if is_left(Q_aft) {
        0.0
    } else {
        step!(trace, Text, "B/2.5.3.2", dQ_aft: "kN" = -Q_targ - Q_aft);
        dQ_aft
    };
    let dQ_fwd = if is_left(Q_fwd) {
        0.0
    } else {
        step!(trace, Text, "B/2.5.3.2", dQ_fwd: "kN" = Q_targ - Q_fwd);
        dQ_fwd
    };
    if let Some(frames) = own.loaded_frames {
        input!(trace, n: "" = frames, "frames of the middle tank that take a load");
        step!(trace, Text, "B/2.5.3.3", dw_2: "kN" = abs(dQ_fwd - dQ_aft) / n);
        debug_assert!(dw_2 >= 0.0);
    }
    [dQ_aft, dQ_fwd]
}
