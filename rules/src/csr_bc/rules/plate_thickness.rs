use super::prelude::*;
use crate::net::folds::Folded;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-thickness",
        topic: "lateral pressure",
        clause: "6/1/3.2.1",
        basis: Basis::Unconfirmed,
        requires: "Tight plating must carry the sea, green sea, cargo, ballast, test and flooding pressures together with the hull girder \
            stress: `t_net = 15.8 c_a c_r s sqrt(p / (lam_P R_Y))`. A bilge with no longitudinals needs \
            `0.76 (p s_b)^0.4 R^0.6 sqrt(k)` instead.",
        method: "Each side is loaded in turn with the other empty, in the cases H, F, R and P, with the beam seas from both sides. The sea \
            and the cargo act at full load; ballast in normal and in heavy ballast, less the sea on the shell; a ballast hold in heavy \
            ballast; fuel and fresh water at full load and in normal ballast. A void double side counts as a ballast tank \
            (3/6/7.2.1). Tanks and voids are tested ashore. Flooding loads the boundaries of dry spaces, except the shell.\n\n\
            A hold is loaded full, with `cargo_mass` as heavy cargo, and with `alternate_mass` and a tenth of `cargo_mass` as heavy \
            cargo. A BC-C ship has only the first, at 1 t/m3. A heap that ends on the hopper slope is shaped to keep its volume.\n\n\
            A strake takes its worst bay. A bay is loaded at its lower edge, or nearest the centreline if it is level. A coaming \
            can fail, but is not shown to pass, as its own wave pressure (9/5/6) is not built in.\n\n\
            A transverse bulkhead is loaded from each side, at its middle and both edges, and never taken as the collision \
            bulkhead. A corrugation counts as panels as wide as its flange or web, whichever is wider. Beside a hold it also needs \
            `14.9 s sqrt(1.05 p / ReH)` under the floods of `corrugation-modulus`.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

fn under_pressure(context: &Context, member: Member, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let demand = match member {
        Member::Strake(strake) => context.pressure_thickness(strake, trace)?,
        Member::Part(part) => context.bulkhead_thickness(part, trace)?,
        _ => None,
    };
    let Some(((t_net, case, clause), built)) = demand.zip(context.thinnest(member)) else { return Ok(None) };
    let verdict = match context.folded(member).filter(|folded| folded.built[1] < folded.built[0]) {
        Some(folded) => folded.web_verdict(context, t_net, trace),
        None => context.thickness_verdict(member, "", t_net, built, trace),
    };
    Ok(Some(verdict.under(case).citing(clause)))
}

fn when_flooded(context: &Context, folded: &Folded, is_web: bool, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    Ok(context.flooded_thickness(folded, is_web, trace)?.map(|(t_net, case, clause)| {
        let verdict = if is_web {
            folded.web_verdict(context, t_net, trace)
        } else {
            context.thickness_verdict(folded.member, "a flange", t_net, folded.built[0], trace)
        };
        verdict.under(case).citing(clause)
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Some(folded) = context.folded(member) else {
        return Some(context.on_coaming(member, Outcome::of(under_pressure(context, member, trace))?));
    };
    let score = |found: &Result<Verdict, Gap>| found.as_ref().map_or(f64::INFINITY, Verdict::score);
    let found = trace.worst([None, Some(false), Some(true)], score, |is_web, trace| match is_web {
        None => under_pressure(context, member, trace).transpose(),
        Some(is_web) => when_flooded(context, &folded, is_web, trace).transpose(),
    });
    Outcome::of(found.transpose())
}
