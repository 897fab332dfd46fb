//! How far the liquid in a tank can run.

use scantling_hull::layout::Tank;
use scantling_hull::model::Compartment;
use scantling_hull::schema::Content;

use crate::check::{Cause, Gap, Outcome, Verdict};
use crate::edition::Whole;
use crate::maths::*;
use crate::member::Member;
use crate::net::arrangement::extent_of;
use crate::trace::{Source, Trace, given_or_default, input, step};

/// Pressures in kN/m2.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sloshing {
    /// Zero where the liquid cannot move that way.
    pub P_lng: f64,
    pub P_t: f64,
    pub P_min: f64,
    /// m
    pub l_slh: f64,
    pub b_slh: f64,
}

pub fn moves_freely(compartment: &Compartment) -> bool {
    !compartment.cellular.value || compartment.content == Content::CargoOil
}

/// The pressures, or a request for the length that they need.
pub fn known(pressures: Option<Sloshing>, compartment: &Compartment) -> Result<Sloshing, Gap> {
    pressures.ok_or_else(|| extent_of(compartment).err().unwrap_or_else(Gap::unreadable))
}

/// m: the tank's length, shortened by its web frames and wash bulkheads.
pub fn length(compartment: &Compartment, l_tk: f64, web_spacing: f64, source: Source, trace: &mut Trace) -> f64 {
    let (n_w, a_w, webs) = (compartment.wash_bulkheads, compartment.wash_openings.value, compartment.web_openings);
    input!(trace, a_wf: "" = webs.value, "share that the web frames leave open ({})", given_or_default(webs.given));
    input!(trace, n_wf: "" = max((l_tk / web_spacing).round() - 1.0 - n_w, 0.0), "web frames in the tank");
    step!(trace, [source], f_wf: "" = n_wf / (1.0 + n_w));
    step!(trace, [source], l_slh: "m" = (1.0 + n_w * a_w) * (1.0 + f_wf * a_wf) * l_tk / ((1.0 + n_w) * (1.0 + f_wf)));
    l_slh
}

/// m, at a share of its height.
pub fn breadth_at(tank: &Tank, filling: f64) -> f64 {
    let [starboard, port] = tank.sides_at(tank.bounds.min.toward(tank.bounds.max, filling).z);
    port - starboard
}

/// Whether a tank is too long or too broad for the pressures to hold, by the shares of L and B given.
pub fn impact_study(
    Whole { ship, sections }: Whole,
    member: Member,
    ([f_l, f_b], source): ([f64; 2], Source),
    trace: &mut Trace,
    pressures: impl Fn(&Compartment, &Tank, f64, &mut Trace) -> Option<Sloshing>,
) -> Option<Outcome> {
    let (Member::Compartment(id), Some(particulars)) = (member, &ship.particulars) else { return None };
    let (compartment, L, B) = (
        Some(&ship[id]).filter(|own| own.content.is_liquid() && !own.doubtful)?,
        particulars.length,
        particulars.breadth,
    );
    let mut cuts: Vec<(Option<f64>, Vec<&Tank>)> = sections
        .iter()
        .map(|section| {
            let tanks = section.layout.iter().flat_map(|layout| &layout.tanks);
            (section.web_frame_spacing, tanks.filter(|tank| tank.compartment == id).collect())
        })
        .collect();
    // In the parallel body, one section after another cuts the same tank.
    cuts.dedup();
    let tanks = cuts.iter().flat_map(|(web_spacing, tanks)| tanks.iter().map(|&tank| (*web_spacing, tank)));
    let verdict = trace.worst(tanks, Verdict::score, |(web_spacing, tank), trace| {
        let slosh = trace.in_background(|trace| pressures(compartment, tank, web_spacing?, trace))?;
        step!(trace, [source], l_max: "m" = f_l * L);
        step!(trace, [source], b_max: "m" = f_b * B);
        let (length, breadth) = (
            Verdict::at_most("a sloshing length", l_max, slosh.l_slh, "m"),
            Verdict::at_most("a sloshing breadth", b_max, slosh.b_slh, "m"),
        );
        (slosh.l_slh > 0.0).then_some(if breadth.passes() && length.utilisation > breadth.utilisation {
            length
        } else {
            breadth
        })
    })?;
    if !verdict.passes() && verdict.quantity.ends_with("length") && !compartment.web_openings.given {
        let reason = format!(
            "compartment {} is longer than {f_l} L and may need a study of sloshing impact; state `web_openings` to find out",
            compartment.name
        );
        return Some(Gap::new(Cause::NoMethod, reason).into());
    }
    Some(verdict.into())
}
