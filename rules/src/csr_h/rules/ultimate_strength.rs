use scantling_hull::schema::ShipType;

use super::prelude::*;
use crate::csr_h::collapse::{LEAST_LENGTH, bending, shown};
use crate::csr_h::stresses::{Extreme, Operation};
use crate::net::still_water::stated;
use crate::rule::Pace;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "ultimate-strength",
        topic: "ultimate strength",
        clause: "5/2/2",
        basis: Basis::Envelope,
        requires: "The hull girder of a ship of 150 m or more must not collapse in hogging or in sagging: \
            `1.1 gamma_DB |M_sw + gamma_W f_beta M_wv| <= M_U`. That holds at sea and in harbour, and for a bulk carrier when \
            flooded, with `gamma_W` = 1.2; for a tanker also in the homogeneous full load, with 1.3. `gamma_DB` allows for the \
            bending of the double bottom in hogging: 1.25 in a hold that may be empty in alternate loading, else 1.1.",
        method: "`M_U` is the peak of the moment-curvature curve of the net50 section, by the incremental-iterative method of Appendix \
            2. Each stiffener with its plating takes the lowest of its beam-column, torsional and web curves, with the torsional \
            stress of `stiffener-buckling`. One with `ends = pinned` is sniped, and only divides the plating. Hard corners reach \
            half a spacing into plating between longitudinals, and 20 thicknesses into other plating. The bilge's curve is a hard \
            corner.\n\n\
            Two safe-side stand-ins can only give a warning: the permissible moment for a `full_load_sagging` that is not stated, \
            and in harbour 40% of the wave moment, which one source has and another does not.",
        cure: "Add steel to the deck in sagging, or to the bottom in hogging, or make it less prone to buckle.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

#[derive(Clone, Copy)]
enum Scenario {
    Permissible,
    FullLoad,
}

/// kNm, as a magnitude, and its name. `None` where there is no such scenario, or only a stand-in for it.
fn design_moment(
    context: &Context,
    extreme: Extreme,
    scenario: Scenario,
    stand_ins: bool,
    trace: &mut Trace,
) -> Option<(f64, &'static str)> {
    let (permissible, Extreme { station, operation, positive }) = (context.still_water_moment(extreme, trace), extreme);
    let (still_water, factor, name) = match scenario {
        Scenario::Permissible => (permissible, 1.2, if positive { "hogging" } else { "sagging" }),
        _ if positive || operation != Operation::AtSea || context.ship.kind != ShipType::OilTanker => return None,
        Scenario::FullLoad => match stated(&context.ship.still_water, station.x, |at| at.full_load_sagging) {
            Some(moment) => (-moment, 1.3, "sagging in the homogeneous full load"),
            None => (stand_ins.then_some(permissible)?, 1.3, "full load taken as the permissible sagging"),
        },
    };
    trace.heading(|| "Design moment".into());
    let basis = if operation == Operation::AtSea { Basis::Cross } else { Basis::Unconfirmed };
    input!(trace, M_sw: "kNm" = still_water, "still water moment");
    input!(trace, M_wv: "kNm" = context.moments(station, &mut Trace::default()).wave.of(positive), "wave moment");
    let share = if operation == Operation::Harbour && stand_ins { 0.4 } else { operation.wave_share() };
    lookup!(trace, [(basis, "4/4")], f_beta: "" = share, "heading factor and share of the waves, {}", operation.name());
    lookup!(trace, [(basis, "5/2 Table 1")], gamma_W: "" = factor, "on the wave moment");
    step!(trace, Text, "5/2/2", M: "kNm" = abs(M_sw + gamma_W * f_beta * M_wv));
    Some((M, name))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member != Member::Section || context.particulars.length < LEAST_LENGTH {
        return None;
    }
    let collapses = [false, true].map(|hogging| context.collapse_model().collapse(bending(hogging)));
    let may_be_empty = context.loads.holds.iter().any(|hold| hold.may_be_empty(context.ship));
    let verdict = |stand_ins: bool, trace: &mut Trace| {
        let cases =
            context.extremes().flat_map(|extreme| [(extreme, Scenario::Permissible), (extreme, Scenario::FullLoad)]);
        trace.worst(cases, Verdict::score, |(extreme, scenario), trace| {
            let ((M, name), hogging) = (design_moment(context, extreme, scenario, stand_ins, trace)?, extreme.positive);
            let (factor, why) = match hogging {
                true if may_be_empty => (1.25, "hogging, in a hold that may be empty"),
                true => (1.1, "hogging"),
                false => (1.0, "sagging"),
            };
            lookup!(trace, Cross, "5/2/2", gamma_DB: "" = factor, "{why}");
            step!(trace, Cross, "5/2/2", M_req: "kNm" = 1.1 * gamma_DB * M);
            let M_U = shown(collapses[usize::from(hogging)], hogging, trace);
            Some(Verdict::at_least("an ultimate moment", M_req, M_U, "kNm").under(extreme.label([name; 2])))
        })
    };
    let assumed = verdict(false, &mut Trace::default())?.passes() && !verdict(true, &mut Trace::default())?.passes();
    if assumed {
        trace.relies_on(Basis::Envelope);
    }
    verdict(assumed, trace).map(Outcome::from)
}
