use super::prelude::*;
use crate::csr_bc::buckling::APPENDIX_1;
use crate::csr_bc::loads::hull_girder::Loading;
use crate::mechanics::collapse::{Bending, Model};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "ultimate-strength",
        topic: "ultimate strength",
        clause: "5/2/2.3.1",
        basis: Basis::Unconfirmed,
        requires: "The hull girder of a ship of 150 m or more must not collapse in hogging or sagging: `1.1 (M_SW + 1.2 M_WV) <= M_U`. That \
            holds at sea, in harbour, and for a BC-A or BC-B ship with a hold flooded, each with its own moments.",
        method: "`M_U` is the peak of the moment-curvature curve of the net50 section, by the incremental-iterative method of Appendix 1. \
            Each longitudinal with its plating takes the lowest of its beam-column, torsional and web curves, and one with \
            `ends = pinned` carries nothing. Hard corners reach half a spacing into plating between longitudinals, and 20 \
            thicknesses into other plating. The side shell between frames follows the curve of a transversely stiffened panel.",
        cure: "For sagging add steel to the deck, and for hogging to the double bottom; or make it less prone to buckle.",
        pace: Pace::Slow,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member != Member::Section || context.particulars.length < 150.0 {
        return None;
    }
    let model = Model::of(context.section, context.layout, &|member| context.loss(member, 0.5), &APPENDIX_1);
    let collapses = [Bending::Sagging, Bending::Hogging].map(|bending| model.collapse(bending));
    let verdict = trace.worst(context.extremes(), Verdict::score, |extreme, trace| {
        let (Loading { still: M_SW, wave: M_WV }, collapse) = (context.moments(extreme, trace), &collapses[usize::from(extreme.positive)]);
        trace.heading(|| format!("Collapse in {}", extreme.in_bending().load));
        let (curvature, axis) = (collapse.curvature, collapse.neutral_axis);
        lookup!(trace, Cross, "5 App 1/2", M_U: "kNm" = collapse.moment, "peak moment, at a curvature of {curvature:.3e} /m with the neutral axis at z {axis:.2}");
        step!(trace, Unconfirmed, "5/2/2.3.1", M_req: "kNm" = 1.1 * (M_SW + 1.2 * M_WV));
        Some(Verdict::at_least("an ultimate moment", M_req, M_U, "kNm").under(extreme.in_bending()))
    });
    verdict.map(Outcome::from)
}
