//! Evidence that sizing finds what it says, held against the rules alone.
#![allow(clippy::unwrap_used, clippy::panic)]

mod evidence;
mod exhaustive;
mod limits;

use evidence::Ship;

const TANKER: &str = include_str!("../../../tests/views/tanker.ship");

#[test]
fn no_single_step_down_passes_and_the_start_does_not_matter() {
    let ship = Ship::read(include_str!("../../../examples/vlcc.ship"));
    let [light, heavy] = [0.5, 1.6].map(|factor| ship.scaled(factor).optimized());
    assert!(!ship.scaled(0.5).passes() && light.passes() && heavy.passes());
    assert!((light.steel() / heavy.steel() - 1.0).abs() < 0.01, "{} and {}", light.steel(), heavy.steel());
    assert!(light.steel() < ship.steel());
    assert_eq!(light.steps_down_that_pass(), [""; 0]);
}

#[test]
fn the_lower_bound_lies_below_the_result_and_near_it() {
    let mut ship = Ship::read(TANKER);
    ship.limits.forms = vec![scantling_hull::profile::Form::Bulb];
    let best = ship.optimized();
    let (bound, steel) = (best.lower_bound(2), best.steel());
    assert!(bound <= steel && steel < 1.25 * bound, "{bound} and {steel}");
}
