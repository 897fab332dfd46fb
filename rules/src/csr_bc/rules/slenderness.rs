use scantling_hull::model::{Duty, Item, StrakeId};
use scantling_hull::profile::{Form, Profile};

use super::prelude::*;
use crate::shared::column::Parts;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "slenderness",
        topic: "slenderness",
        clause: "6/2/2.3",
        basis: Basis::Unconfirmed,
        requires: "No plate panel is more than 100 net thicknesses wide (6/3/3.1.1). A stiffener's web is at most `20 sqrt(k)` net thicknesses high in a \
            flat bar, `65 sqrt(k)` in a tee and `55 sqrt(k)` in an angle. A flange is at most `33 sqrt(k)` net thicknesses broad in a tee \
            and `16.5 sqrt(k)` in an angle, and has at least a sixth of the web's area.",
        method: "A panel's width is its shorter side. The curve of the bilge is left out. A bulb counts as its equivalent angle. A profile's net sizes \
            are compared as they are, without rounding.",
        cure: "Thicken the part that is named, or close up the stiffeners. A stronger grade makes a profile's limits tighter.",
        ..RULE
    },
    judge,
};

fn of_plate(context: &Context, member: Member, breadth: f64, trace: &mut Trace) -> Option<Verdict> {
    input!(trace, b: "mm" = breadth, "shorter side of the plate panel");
    step!(trace, Text, "6/3/3.1.1", t_net: "mm" = b / 100.0);
    Some(context.thickness_verdict(member, "", t_net, context.thinnest(member)?, trace).citing("6/3/3.1.1"))
}

fn widest_bay(context: &Context, strake: StrakeId) -> Option<f64> {
    let flat = context.plate_panels(strake).filter(|panel| panel.bay.bilge_radius.is_none());
    flat.map(|panel| 1000.0 * min(panel.bay.breadth, panel.length)).reduce(max)
}

fn of_profile(context: &Context, member: Member, (profile, ReH): (Profile, f64), trace: &mut Trace) -> Option<Verdict> {
    const CLAUSE: &str = "6/2/2.3";
    let (t_lost, k) = (context.shown_loss(member, 1.0, trace), k(ReH, trace));
    let Parts { d_w: h_w, t_w, b_f, t_f } = Parts::of(&profile, &profile.shape(t_lost), trace);
    let (C_w, C_f) = match profile.form {
        Form::Flat => (20.0, f64::NAN),
        Form::Tee => (65.0, 33.0),
        _ => (55.0, 16.5),
    };
    trace.worst(0..if profile.form == Form::Flat { 1 } else { 3 }, Verdict::score, |aspect, trace| {
        Some(match aspect {
            0 => {
                step!(trace, Unconfirmed, CLAUSE, t_net: "mm" = h_w / (C_w * sqrt(k)));
                Verdict::thickness("a web", t_net, profile.web_thickness, t_lost)
            }
            1 => {
                step!(trace, Unconfirmed, CLAUSE, t_net: "mm" = b_f / (C_f * sqrt(k)));
                Verdict::thickness("a flange", t_net, t_f + t_lost, t_lost)
            }
            _ => {
                step!(trace, Unconfirmed, CLAUSE, A_min: "cm2" = h_w * t_w / 600.0);
                Verdict::at_least("a net flange area", A_min, b_f * t_f / 100.0, "cm2")
            }
        })
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let item = member.item(context.section)?;
    let scantling = context.section.scantling(item);
    let verdict = match (item, scantling.size.profile()) {
        (Item::Strake(strake), _) => of_plate(context, member, widest_bay(context, strake)?, trace),
        (Item::Part(part), None) => {
            let panels = context.bulkhead_panels(part)?.ok()?.panels;
            of_plate(context, member, panels.iter().map(|(sides, _)| sides.short).reduce(max)?, trace)
        }
        (Item::Part(part), _)
            if !matches!(context.section[part].duty, Duty::Stiffeners { .. } | Duty::WebStiffeners { .. }) =>
        {
            None
        }
        (_, profile) => of_profile(context, member, (profile?, scantling.material.yield_stress), trace),
    };
    verdict.map(Outcome::from)
}
