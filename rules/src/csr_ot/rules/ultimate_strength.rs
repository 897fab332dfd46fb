use super::prelude::*;
use crate::csr_ot::collapse::APPENDIX_A;
use crate::csr_ot::loads::hull_girder::wave_moments;
use crate::mechanics::collapse::{Bending, Model};
use crate::net::still_water::stated;
use crate::rule::Pace;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "ultimate-strength",
        topic: "ultimate strength",
        clause: "9/1.2",
        basis: Basis::Envelope,
        requires: "The hull girder must not collapse in sagging: `1.1 (M_sw + 1.2 M_wv) <= M_U` with the permissible still water moment, \
            and `1.1 (M_sw + 1.3 M_wv) <= M_U` with the greatest one in the homogeneous full load. The wave moment is that amidships.",
        method: "`M_U` is the peak of the moment-curvature curve of the net50 section, by the incremental-iterative method of Appendix \
            A. Each stiffener with its plating takes the lowest of its beam-column, torsional and web curves. Hard corners reach \
            half a spacing into plating between longitudinals, and 20 thicknesses into other plating, whose remainder follows \
            the curve of a transversely stiffened panel. The bilge's curve is a hard corner. In that panel curve, the first \
            bracket is held at 1 for stocky plates, where it would turn negative.\n\n\
            If `full_load_sagging` is not stated, the permissible moment stands in for it, and failing only that is a warning.",
        cure: "Add steel to the deck, or make it less prone to buckle.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

fn required(M_sw: f64, gamma_W: f64, M_wv: f64, trace: &mut Trace) -> f64 {
    step!(trace, Cross, "9/1.2.1", M_req: "kNm" = 1.1 * (M_sw + gamma_W * M_wv));
    M_req
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member != Member::Section {
        return None;
    }
    let (ship, collapse) = (
        context.particulars,
        Model::of(context.section, context.layout, &|member| context.loss(member, 0.5), &APPENDIX_A)
            .collapse(Bending::Sagging),
    );
    let M_wv = -trace.in_background(|trace| wave_moments(ship, ship.length / 2.0, trace)).sag;
    trace.heading(|| "Collapse in sagging".into());
    let (curvature, axis) = (collapse.curvature, collapse.neutral_axis);
    lookup!(trace, Unconfirmed, "A/2.2", M_U: "kNm" = collapse.moment, "peak moment, at a curvature of {curvature:.3e} /m with the neutral axis at z {axis:.2}");
    let verdict = |assumed: bool, trace: &mut Trace| {
        let cases = context.loads.stations.iter().flat_map(|station| [(station, false), (station, true)]);
        trace.worst(cases, Verdict::score, |(station, full_load), trace| {
            let (permissible, given) = (
                -context.moments(station, trace).sea.sag,
                stated(&context.ship.still_water, station.x, |at| at.full_load_sagging),
            );
            let (M_sw, gamma_W, load) = match given {
                _ if !full_load => (permissible, 1.2, "permissible sagging"),
                Some(moment) => (moment, 1.3, "homogeneous full load"),
                None if assumed => (permissible, 1.3, "full load taken as the permissible sagging"),
                None => return None,
            };
            Some(
                Verdict::at_least("an ultimate moment", required(M_sw, gamma_W, M_wv, trace), M_U, "kNm")
                    .under(station.label(load)),
            )
        })
    };
    let assumed = verdict(false, &mut Trace::default())?.passes() && !verdict(true, &mut Trace::default())?.passes();
    if assumed {
        trace.relies_on(Basis::Envelope);
    }
    verdict(assumed, trace).map(Outcome::from)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::loads::hull_girder::STILL_WATER;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn matches_the_worked_values() {
        for (ship, expected) in [(VLCC, 19139.0), (MR, 2761.0)] {
            let moments = STILL_WATER.moments(&ship, &[], ship.length / 2.0, &mut Trace::default());
            assert_rounds_to(
                required(-moments.sea.sag, 1.2, -moments.wave.sag, &mut Trace::default()) / 1000.0,
                expected,
                0,
            );
        }
    }
}
