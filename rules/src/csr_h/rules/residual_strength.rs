use super::prelude::*;
use crate::csr_h::collapse::{LEAST_LENGTH, bending, collisions, shown, worst_grounding};
use crate::csr_h::stresses::Operation;
use crate::rule::Pace;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "residual-strength",
        topic: "residual strength",
        clause: "5/3/2",
        basis: Basis::Unconfirmed,
        requires: "After a collision or a grounding, the hull girder of a ship of 150 m or more must still carry \
            `C_NA |1.1 M_sw + 0.67 M_wv|` in hogging and in sagging. `C_NA` is 1.1 after a collision, whose damage tilts the \
            neutral axis, and 1.0 after a grounding.",
        method: "A collision removes B/16 of one side, from the deck down 0.75 D, or 0.6 D where there is an `inner_side`. A grounding \
            removes 0.6 B of the bottom, up to B/15 in a tanker and B/20 in a bulk carrier, and at most 2 m. Of 81 positions across \
            the bottom, it is put where the steel that is lost would have carried most moment.\n\n\
            What is left is bent as in `ultimate-strength`, with a level neutral axis. A stiffener is lost when its root is, and \
            then takes all its plating with it.",
        cure: "Add steel to the deck after a collision, or to the inner bottom after a grounding, clear of the damage.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member != Member::Section || context.particulars.length < LEAST_LENGTH {
        return None;
    }
    let (model, cases) = (context.collapse_model(), [(true, true), (true, false), (false, true), (false, false)]);
    let verdict = trace.worst(cases, Verdict::score, |(collision, hogging), trace| {
        trace.heading(|| "Damage".into());
        let damages = if collision { collisions(context, trace) } else { vec![worst_grounding(context, model, bending(hogging), trace)?] };
        let collapses = damages.into_iter().map(|damage| (model.collapse_after(damage, bending(hogging)), damage));
        let (collapse, damage) = collapses.min_by(|a, b| a.0.moment.total_cmp(&b.0.moment))?;
        input!(trace, y_in: "m" = if abs(damage.y[0]) < abs(damage.y[1]) { damage.y[0] } else { damage.y[1] }, "inboard edge of the damage");
        let (_, M_UD) = (y_in, shown(collapse, hogging, trace));
        let extremes = context.extremes().filter(|extreme| extreme.operation == Operation::AtSea && extreme.positive == hogging);
        trace.worst(extremes, Verdict::score, |extreme, trace| {
            let moments = context.moments(extreme.station, trace);
            trace.heading(|| "Design moment".into());
            let (M_sw, M_wv) = (moments.sea.of(hogging), moments.wave.of(hogging));
            lookup!(trace, Text, "5/3/2", C_NA: "" = if collision { 1.1 } else { 1.0 }, "1.1 after a collision, else 1");
            step!(trace, Unconfirmed, "5/3/2", M_req: "kNm" = C_NA * abs(1.1 * M_sw + 0.67 * M_wv));
            let condition = if collision { "after a collision" } else { "after a grounding" };
            Some(Verdict::at_least("a residual moment", M_req, M_UD, "kNm").under(LoadCase { condition, ..extreme.label(["hogging", "sagging"]) }))
        })
    });
    verdict.map(Outcome::from)
}
