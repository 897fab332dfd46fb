use scantling_hull::model::Reading;
use scantling_hull::schema::{Voyage, Words};

use super::prelude::*;
use crate::csr_ot::fatigue::class::Class;
use crate::csr_ot::fatigue::{Cycle, VOYAGES, life, voyage_name};
use crate::fatigue::hot_spots::Detail;
use crate::trace::given_or_default;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hot-spot-fatigue",
        topic: "fatigue",
        clause: "C/2.4",
        basis: Basis::Unconfirmed,
        requires: "The welded knuckle between inner bottom and hopper must last 25 years, on curve D. Its hot spot stress is the \
            surface stress half a thickness from the weld toe, found between the first and second element from the intersection.",
        method: "A `hot_spot` has a `reading` for `full_load` and one for `normal_ballast`. Each gives the combined stress range of \
            C/2.4.2.7 at the centres of the two elements. That clause's formulas could not be read, so you combine the load \
            cases, with `f_model`. Compression earns credit only where `mean` is given. The Weibull shape is the inner \
            bottom's.\n\n\
            If the hot spot lies beyond the second centre, the line is carried on, but never below that element's own range. \
            Whatever the `joint`, curve D is used, and grinding earns nothing.",
        cure: "Thicken the plate with an insert, or add a soft bracket, and then run the FE model again.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn fault(reading: &Reading) -> Option<&'static str> {
    if !VOYAGES.contains(&reading.voyage) {
        Some("CSR-OT has only the conditions `full_load` and `normal_ballast`")
    } else if reading.case.is_some() {
        Some("CSR-OT takes the combined range of each condition, so a `reading` has no `case`")
    } else {
        (reading.near <= 0.0 || reading.far <= 0.0).then_some("CSR-OT reads stress ranges, which are above zero")
    }
}

fn cycle(detail: Detail, voyage: Voyage, share: f64, trace: &mut Trace) -> Result<Cycle, Gap> {
    let missing = || Gap::new(Cause::MissingInput, format!("it needs a `reading` for `{}`", voyage.word()));
    let reading = detail.spot.reading(voyage, None).ok_or_else(missing)?;
    trace.heading(|| format!("Hot spot stress range, {}", voyage_name(voyage)));
    input!(trace, S_1: "N/mm2" = reading.near, "in the first element (given)");
    input!(trace, S_2: "N/mm2" = reading.far, "in the second element (given)");
    step!(trace, Text, "C/2.4.2.6", S: "N/mm2" = max(S_1 + (S_2 - S_1) * share, min(S_1, S_2)));
    Ok(Cycle { range: S, mean: reading.mean, thickness: detail.thickness, f_Weibull: 1.0 })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    context.judge_hot_spot(member, trace, |detail, trace| {
        let (spot, t) = (detail.spot, detail.thickness);
        if spot.knuckle.is_some() {
            return Err(Gap::new(Cause::MissingInput, "CSR-OT has no simplified method for a `knuckle`"));
        }
        detail.review_readings(fault)?;
        input!(trace, x_toe: "mm" = detail.needs(spot.weld_toe, "weld_toe")?, "from the intersection to the weld toe (given)");
        input!(trace, l_el: "mm" = spot.element_size.unwrap_or(t), "element size ({})", given_or_default(spot.element_size.is_some()));
        step!(trace, Text, "C/2.4.2.6", share: "" = (x_toe + 0.5 * t - 0.5 * l_el) / l_el);
        let [full, ballast] = VOYAGES.map(|voyage| {
            let cycle = cycle(detail, voyage, share, trace);
            cycle.map(|cycle| cycle.harm(context.ship, context.particulars.length, Class::D, trace))
        });
        Ok(life(context.ship, Class::D, [full?, ballast?], trace))
    })
}
