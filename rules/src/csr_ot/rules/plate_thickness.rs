use scantling_hull::model::{PartId, StrakeId};

use super::prelude::*;
use crate::csr_ot::corrugation::local_thickness;
use crate::csr_ot::loads::sets::Source;
use crate::csr_ot::plating::{self};
use crate::net::bulkheads::{AT_THE_SIDES, BulkheadPanels};
use crate::net::folds::Folded;
use crate::net::panels::{Framing, PlatePanel};
use crate::shared::bilge;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "plate-thickness",
        topic: "lateral pressure",
        clause: "8/2.2.2",
        basis: Basis::Unconfirmed,
        requires: "Tight plating must carry the sea, green sea, cargo, ballast, test and flooding pressures together with the hull \
            girder stress: `t_net = 0.0158 alpha_p s sqrt(P / (C_a sig_yd))`. A bilge with no longitudinals must not buckle \
            under the sea: `t_net = (r^2 S_t P)^(1/3) / 100`.",
        method: "Every load set of Table 8.2.7 is run with every dynamic case, as tabulated and reversed, loading each side in turn \
            with the other empty. A strake takes its worst bay. A bay is loaded at its lower edge, or its outboard one if it is \
            level, even where that lies beyond a seam. Static sets use the larger harbour moment, a negative tank pressure is \
            zero, and flooding takes the coefficients of a watertight boundary.\n\n\
            The bilge's pressure is taken at its lower turn. With longitudinals on the curve, a bay needs the lesser of the \
            two formulas.\n\n\
            A transverse bulkhead is loaded at the lower edge of each strake, at both sides and both ends of its tank. The flange \
            and web of a corrugation each follow 8/2.5.6.4, and the thicker also 8/2.5.6.5.",
        cure: "Thicken the plate, use a stronger grade, or close up the stiffeners.",
        ..RULE
    },
    judge,
};

/// A net thickness, with its load case and clause.
pub type Demand = (f64, LoadCase, &'static str);

fn clause(role: Role) -> &'static str {
    match role {
        Role::Bottom => "8/2.2.2",
        Role::Bilge => "8/2.2.3",
        Role::Side => "8/2.2.4",
        _ => "Table 8.2.4",
    }
}

pub fn flat(context: &Context, panel: PlatePanel, trace: &mut Trace) -> Option<Demand> {
    context
        .pressure_thickness(&panel, trace)
        .map(|(t_net, load)| (t_net, load.label(), clause(context.role(panel.strip))))
}

fn bilge_formula(r: f64, S_t: f64, P_ex: f64, trace: &mut Trace) -> f64 {
    step!(trace, Unconfirmed, "8/2.2.3.2", t_net: "mm" = pow(pow(r, 2.0) * S_t * P_ex, 1.0 / 3.0) / 100.0);
    t_net
}

fn curved(context: &Context, panel: PlatePanel, radius: f64, trace: &mut Trace) -> Option<Demand> {
    let (turn, [a, b]) = bilge::turn_and_flats(context, &panel);
    let loads = context
        .loads_from(context.sources(panel.strip))
        .filter(|load| load.source == Source::Sea && load.dynamic.is_some());
    let (P_ex, load) = trace.worst(
        loads,
        |&(P_ex, _)| P_ex,
        |load, trace| Some((context.pressure(&load, Role::Bilge, turn, trace), load)),
    )?;
    trace.heading(|| "Bilge".into());
    let r_0 = 1000.0 * radius;
    step!(trace, Cross, "8/2.2.3.2", r: "mm" = r_0 + 0.5 * (a + b));
    input!(trace, S_t: "m" = panel.length, "spacing of webs or bilge brackets");
    Some((bilge_formula(r, S_t, P_ex, trace), load.label(), "8/2.2.3.2"))
}

fn of_panel(context: &Context, panel: PlatePanel, trace: &mut Trace) -> Option<Demand> {
    match panel.bay.bilge_radius {
        None => flat(context, panel, trace),
        Some(radius) if context.layout.is_unstiffened_bilge(panel.strip.bay) => curved(context, panel, radius, trace),
        Some(radius) => trace.worst(
            [true, false],
            |demand: &Demand| -demand.0,
            |as_flat, trace| {
                if as_flat { flat(context, panel, trace) } else { curved(context, panel, radius, trace) }
            },
        ),
    }
}

/// `None` for plating with no pressure on it.
pub fn demand(context: &Context, strake: StrakeId, trace: &mut Trace) -> Option<Result<Demand, Gap>> {
    if let Some(gap) = context.strips(strake).find_map(|strip| context.load_gap(&context.sources(strip))) {
        return Some(Err(gap));
    }
    trace
        .worst(context.plate_panels(strake), |demand: &Demand| demand.0, |panel, trace| of_panel(context, panel, trace))
        .map(Ok)
}

fn on_bulkhead(
    context: &Context,
    part: PartId,
    found: &BulkheadPanels,
    trace: &mut Trace,
) -> Result<Option<Verdict>, Gap> {
    let (heads, plate) = (context.heads(found.bulkhead, AT_THE_SIDES, found.stool)?, &context.section[part]);
    let (sig_yd, cases) = (
        plate.material.yield_stress,
        found.panels.iter().flat_map(|panel| heads.iter().map(move |head| (panel, head))),
    );
    let worst = trace.worst(
        cases,
        |&(t_net, _)| t_net,
        |(&(sides, z), head), trace| {
            let P = context.head_pressure(head, z, trace);
            trace.heading(|| "Plating".into());
            Some((
                plating::net_thickness(
                    sides,
                    P,
                    plating::permissible_share(Framing::Other, head.criteria(), 0.0, sig_yd, trace),
                    sig_yd,
                    trace,
                ),
                head,
            ))
        },
    );
    Ok(worst.map(|(t_net, head)| {
        context
            .thickness_verdict(Member::Part(part), "", t_net, plate.size.thickness(), trace)
            .under(head.label())
            .citing("8/2.5.4")
    }))
}

fn corrugated(context: &Context, folded: &Folded, trace: &mut Trace) -> Result<Option<Verdict>, Gap> {
    let (heads, sig_yd) = (context.heads(folded.id, AT_THE_SIDES, None)?, folded.sig_yd);
    Ok(trace.worst(heads.iter().flat_map(|head| [(head, false), (head, true)]), Verdict::score, |(head, is_web), trace| {
        let P = context.head_pressure(head, folded.heights[0], trace);
        trace.heading(|| format!("{} of the corrugation", if is_web { "Web" } else { "Flange" }));
        let (b_p, t_own, t_n) = if is_web { (folded.shape.web, folded.t_w, folded.t_f) } else { (folded.shape.flange, folded.t_f, folded.t_w) };
        let mut t_net = local_thickness(b_p, P, head, sig_yd, trace);
        if t_own > t_n {
            let C_a = head.criteria().pick(0.75, 0.9);
            step!(trace, Cross, "8/2.5.6.5", t_m: "mm" = sqrt(max(0.0005 * pow(b_p, 2.0) * P / (C_a * sig_yd) - pow(t_n, 2.0), 0.0)));
            t_net = max(t_net, t_m);
        }
        let verdict = if is_web { folded.web_verdict(context, t_net, trace) } else { context.thickness_verdict(folded.member, "a flange", t_net, folded.built[0], trace) };
        Some(verdict.under(head.label()).citing("8/2.5.6.4"))
    }))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let strake = match (member, context.folded(member)) {
        (_, Some(folded)) => return Outcome::of(corrugated(context, &folded, trace)),
        (Member::Part(part), _) => {
            return Outcome::of(
                context.bulkhead_panels(part)?.and_then(|panels| on_bulkhead(context, part, &panels, trace)),
            );
        }
        (Member::Strake(strake), _) => strake,
        _ => return None,
    };
    Some(match demand(context, strake, trace)? {
        Ok((t_net, case, clause)) => context
            .thickness_verdict(member, "", t_net, context.section[strake].thickness, trace)
            .under(case)
            .citing(clause)
            .into(),
        Err(gap) => gap.into(),
    })
}

#[cfg(test)]
mod tests {
    use scantling_hull::geometry::Point;

    use super::*;
    use crate::csr_ot::loads::factors::Table;
    use crate::csr_ot::loads::motions::Condition;
    use crate::csr_ot::loads::sea::{Shell, Waves};
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn the_bilge_matches_the_worked_values() {
        for (ship, r, S_t, expected) in [(VLCC, 2600.0, 5.6, 23.0), (MR, 1600.0, 3.5, 12.2)] {
            let (trace, corner) = (&mut Trace::default(), Point::new(ship.breadth / 2.0, 0.0));
            let waves = Waves::at(&ship, Condition::Full, ship.length / 2.0, ship.breadth, trace);
            let P_ex = Table::of(false, false)
                .both_ways()
                .map(|case| waves.on_shell(case, Shell::Bottom, corner, trace))
                .fold(0.0, max);
            assert_rounds_to(bilge_formula(r, S_t, P_ex, trace), expected, 1);
        }
    }
}
