use scantling_hull::model::{BulkheadId, Duty};

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stool-plating",
        topic: "its stools",
        clause: "6/1/3.2.3 bis1",
        basis: Basis::Cross,
        requires: "The shelf and the sides of a lower stool, and the shelf of an upper one, are as thick and as strong as flooding requires \
            of the corrugation's flange next to them. The sides of an upper stool need 80% of that thickness.",
        method: "The whole of a stool's side is held to what the rule asks of the part next to the shelf. When stools are needed and how \
            large they are (3/6/10.4), and their stiffeners beside a flooded hold (6/2/3.6.3), are not available. So each corrugated \
            bulkhead as a whole is reported as not checked.",
        cure: "Thicken the plate, or give it the corrugation's grade.",
        ..RULE
    },
    judge,
};

fn of_plate(
    context: &Context,
    member: Member,
    (bulkhead, upper): (BulkheadId, bool),
    share: f64,
    trace: &mut Trace,
) -> Result<Option<Verdict>, Gap> {
    let strakes = context.section.parts_of(bulkhead).filter_map(|(part, _)| context.folded(Member::Part(part)));
    let next_to_it = if upper {
        strakes.max_by(|a, b| a.heights[0].total_cmp(&b.heights[0]))
    } else {
        strakes.min_by(|a, b| a.heights[1].total_cmp(&b.heights[1]))
    };
    let (Some(folded), Some(item)) = (next_to_it, member.item(context.section)) else { return Ok(None) };
    let Some((t_flange, case, _)) = context.flooded_thickness(&folded, false, trace)? else { return Ok(None) };
    let own = context.section.scantling(item);
    if own.material.yield_stress < folded.sig_yd {
        let verdict = Verdict::at_least("a yield stress", folded.sig_yd, own.material.yield_stress, "N/mm2");
        return Ok(Some(verdict.written_at(own.source.grade.unwrap_or(own.source.size.span))));
    }
    step!(trace, Text, "6/1/3.2.3 bis1", t_stool: "mm" = share * t_flange);
    Ok(Some(context.thickness_verdict(member, "", t_stool, own.size.thickness(), trace).under(case)))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (stool, share) = match member {
        Member::Bulkhead(bulkhead) => {
            let reason =
                "the sizes that CSR-BC asks of stools, and of their stiffeners beside a flooded hold, are not built in";
            return context.section[bulkhead].corrugation.map(|_| Gap::new(Cause::NoMethod, reason).into());
        }
        Member::Part(part) => match context.section[part].duty {
            Duty::Shelf { bulkhead, upper } => ((bulkhead, upper), 1.0),
            Duty::StoolSides { bulkhead, upper, .. } => ((bulkhead, upper), if upper { 0.8 } else { 1.0 }),
            _ => return None,
        },
        _ => return None,
    };
    Outcome::of(of_plate(context, member, stool, share, trace))
}
