use scantling_hull::layout::Strip;
use scantling_hull::model::{BulkheadId, Duty, GroupId, Host, Item, PartId, PrimaryKind};
use scantling_hull::schema::{Content, ShipType};

use super::plate_thickness;
use super::prelude::*;
use crate::check::Basis::{Cross, Text, Unconfirmed};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "minimum-thickness",
        topic: "minimum thickness",
        clause: "6/3",
        basis: Basis::Unconfirmed,
        requires: "Whatever its loads, each member needs a least net thickness, which grows with the ship's length up to 300 m (Tables 1 \
            to 3). A stiffener's web also needs 40% of the net thickness that pressure asks of its plating.",
        method: "A section with no cargo tank or hold is in the fore part if it lies forward of amidships; otherwise it takes the larger of \
            the values for the machinery space and the aft part. A `girder` or `stringer` is a primary member, and a tight one is \
            a boundary too. Of a profile, the thinner of web and flange counts. The 40% is taken of no more than the plating has.",
        cure: "Thicken the member. A higher grade does not help.",
        ..RULE
    },
    judge,
};

/// A row of Tables 1 to 3: what it is for, a constant, a factor on a power of the length, and that power.
#[derive(Clone, Copy)]
pub struct Row(pub &'static str, pub [f64; 3], pub Basis);

#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    Cargo,
    Fore,
    Aft,
}

const KEEL: Row = Row("keel", [7.5, 0.03, 1.0], Cross);
const SHELL: Row = Row("bottom, bilge and side shell", [5.5, 0.03, 1.0], Cross);
const DECK: Row = Row("weather deck", [4.5, 0.02, 1.0], Cross);
pub const TANK_BOUNDARY: Row = Row("tank boundary", [4.5, 0.02, 1.0], Cross);
pub const WATERTIGHT: Row = Row("watertight boundary", [4.5, 0.02, 1.0], Unconfirmed);
pub const OTHER_PLATING: Row = Row("other plating", [4.5, 0.01, 1.0], Cross);
pub const TIGHT_STIFFENER: Row = Row("stiffener on a tight boundary", [3.5, 0.015, 1.0], Cross);
pub const OTHER_STIFFENER: Row = Row("other stiffener", [3.0, 0.015, 1.0], Cross);

impl Row {
    pub fn net_thickness(self, L_2: f64, trace: &mut Trace) -> f64 {
        let Row(name, [a, b, n], basis) = self;
        trace.heading(|| format!("Minimum for: {name}"));
        if n == 1.0 {
            step!(trace, [(basis, "6/3")], t_min: "mm" = a + b * L_2);
            return t_min;
        }
        step!(trace, [(basis, "6/3")], t_min: "mm" = a + b * pow(L_2, n));
        t_min
    }
}

pub fn region(context: &Context) -> Region {
    match context.section.x > context.particulars.length / 2.0 {
        _ if context.loads.in_cargo_region => Region::Cargo,
        true => Region::Fore,
        false => Region::Aft,
    }
}

/// Table 3, for any primary member but a bottom girder.
pub fn other_primary(region: Region, in_cargo_oil: bool) -> Row {
    match region {
        Region::Cargo if in_cargo_oil => Row("primary member in a cargo oil tank", [5.5, 0.015, 1.0], Text),
        Region::Cargo => Row("primary member", [0.0, 0.6, 0.5], Text),
        _ => Row("primary member at the ship's ends", [0.0, 0.7, 0.5], Text),
    }
}

fn bottom_girder(region: Region, on_centreline: bool, L: f64) -> [Option<Row>; 2] {
    let (centre, side) =
        (Row("double bottom centre girder", [5.5, 0.025, 1.0], Text), Row("bottom girder", [5.5, 0.02, 1.0], Text));
    match (region, on_centreline) {
        (Region::Aft, true) => {
            [Some(centre), Some(Row("centre girder in the machinery space", [3.5, 1.55, 1.0 / 3.0], Text))]
        }
        (_, true) => [Some(centre), None],
        (Region::Aft, false) => {
            [Some(side), Some(Row("bottom girder in the machinery space", [1.0, 1.7, 1.0 / 3.0], Text))]
        }
        (Region::Fore, false) if L >= 150.0 => {
            [Some(Row("bottom girder in the fore part", [0.0, 0.7, 0.5], Text)), None]
        }
        _ => [Some(side), None],
    }
}

fn rows(context: &Context, strip: &Strip) -> [Option<Row>; 3] {
    let (panel, region) = (&context.section[strip.panel], region(context));
    let holds =
        |admit: fn(Content) -> bool| strip.sides.iter().flatten().any(|&tank| admit(context.compartment(tank).content));
    let on_bottom = |strake| context.strip_meeting(strake, |other| context.role(other) == Role::Bottom).is_some();
    let boundary = panel.tight.then(|| if holds(Content::is_liquid) { TANK_BOUNDARY } else { WATERTIGHT });
    let own = match panel.role {
        role if role.is_shell() && context.keel_strip(strip.strake).is_some() => KEEL,
        role if role.is_shell() => match region {
            Region::Cargo => SHELL,
            Region::Fore => Row("shell in the fore part", [6.5, 0.03, 1.0], Unconfirmed),
            Region::Aft => Row("shell in the machinery space or aft part", [7.0, 0.03, 1.0], Unconfirmed),
        },
        Role::Deck | Role::Coaming if strip.is_envelope() => DECK,
        Role::Deck if region == Region::Aft => Row(
            "platform in the machinery space",
            [max(2.8 + 0.0067 * context.plate_panel(strip).sides().short, 6.5), 0.0, 1.0],
            Unconfirmed,
        ),
        Role::Deck => Row("platform deck", [6.5, 0.0, 1.0], Cross),
        Role::InnerBottom => {
            let machinery = (region == Region::Aft).then_some(Row(
                "inner bottom in the machinery space",
                [6.6, 0.024, 1.0],
                Unconfirmed,
            ));
            return [Some(Row("inner bottom", [5.5, 0.03, 1.0], Cross)), machinery, None];
        }
        Role::InnerSide | Role::Hopper | Role::Topside
            if context.ship.kind == ShipType::BulkCarrier && region == Region::Cargo =>
        {
            Row("inner side, hopper or topside plating", [0.0, 0.7, 0.5], Cross)
        }
        Role::Girder if context.section.strakes_of(strip.panel).any(on_bottom) => {
            let [one, other] = bottom_girder(region, panel.path.on_centreline(), context.particulars.length);
            let duct_keel = region == Region::Aft && holds(|content| content == Content::PipeTunnel);
            return [
                one,
                if duct_keel {
                    Some(Row("duct keel girder in the machinery space", [2.5, 0.8, 0.5], Text))
                } else {
                    other
                },
                boundary,
            ];
        }
        Role::Girder | Role::Stringer => other_primary(region, holds(|content| content == Content::CargoOil)),
        _ => OTHER_PLATING,
    };
    [Some(own), boundary.filter(|_| !strip.is_envelope()), None]
}

/// For the web alone.
fn side_frame_web(context: &Context, member: Member, trace: &mut Trace) -> Option<f64> {
    let (hold, L) = (context.side_frame(member)?.hold, context.particulars.length);
    let (a, b) = if context.ship[hold.compartment].hold.foremost.value { (6.0, 0.026) } else { (5.2, 0.023) };
    trace.heading(|| "Minimum for: the web of a side frame".into());
    step!(trace, Cross, "6/3 Table 2", t_min: "mm" = a + b * L);
    Some(t_min)
}

/// For the web alone, and only where it could exceed `t_min`.
fn share_of_plating(context: &Context, member: Member, t_min: f64, trace: &mut Trace) -> Option<f64> {
    let Member::Longitudinal(id) = member else { return None };
    let seat = context.layout.seat(id);
    let offered = |strip: scantling_hull::layout::StripId| context.net_thickness(context.layout[strip].strake);
    let strips = [Some(seat.strip), seat.other_strip].into_iter().flatten();
    let strips =
        strips.filter(|&strip| 0.4 * offered(strip) > t_min && context.load_gap(&context.layout[strip]).is_none());
    trace.worst(
        strips,
        |&t_w: &f64| t_w,
        |strip, trace| {
            let (t_p_req, t_p) =
                (trace.in_background(|trace| plate_thickness::demand(context, strip, trace))?.0, offered(strip));
            trace.heading(|| "Minimum for: a web on thick plating".into());
            step!(trace, Cross, "6/3", t_min: "mm" = 0.4 * min(t_p_req, t_p));
            Some(t_min)
        },
    )
}

fn of_stiffener(context: &Context, member: Member, group: GroupId, trace: &mut Trace) -> Option<Verdict> {
    let (own, L_2) = (&context.section[group], context.L2());
    let row = if context.section[own.panel].tight { TIGHT_STIFFENER } else { OTHER_STIFFENER };
    let least = row.net_thickness(L_2, &mut Trace::default());
    trace.worst([false, true], Verdict::score, |is_web, trace| {
        if !is_web {
            return Some(context.thickness_verdict(
                member,
                "a thickness",
                row.net_thickness(L_2, trace),
                own.profile.least_thickness(),
                trace,
            ));
        }
        let t_min =
            side_frame_web(context, member, trace).or_else(|| share_of_plating(context, member, least, trace))?;
        Some(context.thickness_verdict(member, "a web", t_min, own.profile.web_thickness, trace))
    })
}

fn row_of_part(context: &Context, duty: Duty) -> Row {
    let (section, region) = (context.section, region(context));
    let bounds_a_tank =
        |id: BulkheadId| section[id].sides.iter().any(|&(_, own)| context.ship[own].content.is_liquid());
    match (duty, duty.host()) {
        (Duty::Stiffeners { .. } | Duty::FrameBracket { .. }, _) => TIGHT_STIFFENER,
        (Duty::WebStiffeners { .. } | Duty::EdgeStiffener { .. }, _) => OTHER_STIFFENER,
        (Duty::TrippingBrackets { .. }, _) => Row("tripping bracket", [5.0, 0.015, 1.0], Cross),
        (_, Some(Host::Primary(id))) if region == Region::Aft && matches!(section[id].kind, PrimaryKind::Floor) => {
            Row("floor in the machinery space", [1.0, 1.7, 1.0 / 3.0], Text)
        }
        (_, Some(Host::Primary(id))) => other_primary(
            region,
            section[id].space.is_some_and(|tank| context.compartment(tank).content == Content::CargoOil),
        ),
        _ if duty.bulkhead().is_some_and(bounds_a_tank) => TANK_BOUNDARY,
        _ => WATERTIGHT,
    }
}

/// A primary member's face plate corrodes faster than its web.
fn of_part(context: &Context, id: PartId, trace: &mut Trace) -> Option<Verdict> {
    let (member, part) = (Member::Part(id), &context.section[id]);
    let t_min = row_of_part(context, part.duty).net_thickness(context.L2(), trace);
    let Some(profile) = part.size.profile() else {
        return Some(context.thickness_verdict(member, "", t_min, context.thinnest(member)?, trace));
    };
    trace.worst([false, profile.has_flange()], Verdict::score, |is_flange, trace| {
        Some(match part.duty {
            _ if !is_flange => context.thickness_verdict(member, "a web", t_min, profile.web_thickness, trace),
            Duty::Primary { .. } => context.face_plate_verdict(id, t_min, profile.flange_thickness, trace),
            _ => context.thickness_verdict(member, "a flange", t_min, profile.flange_thickness, trace),
        })
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let verdict = match member.item(context.section)? {
        Item::Strake(strake) => {
            let previous = [None].into_iter().chain(context.strips(strake).map(Some));
            let differs = |(strip, previous): &(&Strip, Option<&Strip>)| {
                previous.is_none_or(|previous| strip.sides != previous.sides) || !context.loads.in_cargo_region
            };
            let rows = context
                .strips(strake)
                .zip(previous)
                .filter(differs)
                .flat_map(|(strip, _)| rows(context, strip))
                .flatten();
            let t_min = trace.worst(rows, |&t_min| t_min, |row, trace| Some(row.net_thickness(context.L2(), trace)))?;
            context.thickness_verdict(member, "", t_min, context.thinnest(member)?, trace)
        }
        Item::Group(group) => of_stiffener(context, member, group, trace)?,
        Item::Part(part) => of_part(context, part, trace)?,
    };
    Some(verdict.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_the_worked_values() {
        assert_rounds_to(SHELL.net_thickness(300.0, &mut Trace::default()), 14.5, 2);
        assert_rounds_to(DECK.net_thickness(283.0, &mut Trace::default()), 10.16, 2);
    }
}
