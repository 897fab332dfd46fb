//! What the editions share of fatigue: where it is checked, and the form of its verdict.

pub mod ends;
pub mod hot_spots;

use scantling_hull::layout::Strip;
use scantling_hull::model::{Section, Ship};
use scantling_hull::schema::Role;

use crate::check::Verdict;
use crate::edition::Whole;
use crate::trace::{Trace, given_or_default, input};

/// Years. A longer life is reported as this, since the rules' curves mean nothing so far out.
pub const LONGEST_LIFE: f64 = 1000.0;

/// Whether the rules ask for the fatigue life of longitudinals on this plating.
fn is_assessed(section: &Section, strip: &Strip) -> bool {
    match section[strip.panel].role {
        Role::Deck => strip.is_envelope(),
        role => !matches!(role, Role::Girder | Role::Stringer | Role::Coaming | Role::Other),
    }
}

pub fn design_life(ship: &Ship, trace: &mut Trace) -> f64 {
    let life = ship.lifetime.design_life;
    input!(trace, T_design: "years" = life.value, "design life ({})", given_or_default(life.given));
    T_design
}

pub fn life_verdict(ship: &Ship, years: f64) -> Verdict {
    Verdict::at_least("a fatigue life", ship.lifetime.design_life.value, years, "years")
}

/// What a ship's files leave out, for its coverage summary.
pub fn undescribed(Whole { sections, .. }: Whole) -> Vec<String> {
    let has_hot_spot = sections.iter().any(|section| !section.hot_spots.is_empty());
    if !has_hot_spot && sections.iter().flat_map(|section| &section.groups).all(|group| group.connections.is_empty()) {
        return vec!["fatigue is not checked, since no `frame_connection` or `hot_spot` is described".into()];
    }
    let assessed = sections.iter().flat_map(|&section| {
        let seats = section.layout.iter().flat_map(|layout| layout.seats.iter().map(|seat| &layout[seat.strip]));
        let longitudinals = section.longitudinals.iter().zip(seats);
        longitudinals.filter(move |(_, strip)| is_assessed(section, strip)).map(move |(own, _)| &section[own.group])
    });
    let (mut all, mut counts) = (0, [0; 2]);
    assessed.for_each(|group| {
        all += 1;
        for (count, at_bulkhead) in counts.iter_mut().zip([false, true]) {
            *count += usize::from(group.connections.iter().all(|own| own.at_bulkhead != at_bulkhead));
        }
    });
    let of_ends = counts.into_iter().zip([("web frames", "frame_connection"), ("bulkheads", "bulkhead_connection")]);
    let of_ends = of_ends.filter(|&(count, _)| count > 0).map(|(count, (place, keyword))| {
        format!("fatigue at {place} is not checked for {count} of {all} longitudinals, which have no `{keyword}`")
    });
    let of_details = if has_hot_spot {
        "the fatigue of other details is checked only at the hot spots described"
    } else {
        "the fatigue of other details is not checked, since no `hot_spot` is described"
    };
    of_ends.chain([of_details.into()]).collect()
}
