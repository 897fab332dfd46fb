//! What a report plots must be what the rules check.

use scantling_hull::model::Extent;
use scantling_rules::{Demand, GirderLoad};

use crate::*;

const BULKER: &str = include_str!("harmonised/bulker.ship");
const WHOLE: Extent = Extent { aft: 0.0, forward: 200.0 };
/// Far above the rule minima, so that the moments govern the modulus.
const LOADS: &str = "\nstill_water {\n hogging = 3000 MNm\n sagging = 2500 MNm\n shear = 90 MN\n}\n";

/// A ship of each type under each of its editions, with a section that stands for 15 m.
fn ships() -> [Checked; 4] {
    [(TANKER, "csr_ot"), (TANKER, "csr_h"), (BULKER, "csr_h"), (BULKER, "csr_bc")].map(|(text, rules)| {
        let text = text.replace("still_water, shear 50000\n", "");
        let text = text.replacen("  length =", &format!("  rules = {rules}\n  length ="), 1);
        let (found, problems) = check(&(text.replacen("  x = 100\n", "  x = 100\n  extent = 90 .. 105\n", 1) + LOADS));
        assert_eq!(problems, [""; 0]);
        found
    })
}

#[test]
fn load_over_capacity_is_the_utilisation_of_the_check() {
    for ship in ships() {
        let loads = ship.sections[0].girder_loads(WHOLE);
        let plotted = |read: fn(&GirderLoad) -> Demand| {
            loads.iter().map(read).filter_map(|own| Some(own.total()? / own.capacity?)).fold(0.0, f64::max)
        };
        let judged = |rule: &str| {
            let own = ship.checks.iter().filter(|(_, check)| check.rule.id == rule);
            own.map(|(_, check)| check.verdict().unwrap().utilisation).reduce(f64::max).unwrap()
        };
        assert_close(plotted(|load| load.moment), judged("hull-girder-modulus"));
        assert_close(plotted(|load| load.shear), judged("hull-girder-shear"));
        assert!(loads.iter().all(|load| load.moment.capacity.is_some() == (90.0..=105.0).contains(&load.x)));
        assert_eq!([loads[0].x, loads[loads.len() - 1].x], [0.0, 200.0]);
    }
}

#[test]
fn the_wave_moment_is_halved_at_a_fifth_of_the_length() {
    let loads = checked(&[]).sections[0].girder_loads(WHOLE);
    let hogging = loads.iter().find(|load| load.x == 40.0 && load.positive && load.condition == "at sea").unwrap();
    assert_close(hogging.moment.wave, 0.5 * 0.19 * 9.75 * 200.0 * 200.0 * 32.0 * 0.8);
    // The least shear force is that of the section's own tanks.
    assert!(loads.iter().all(|load| load.shear.total().is_some() == (90.0..=110.0).contains(&load.x)));
}

#[test]
fn there_is_no_capacity_for_a_load_that_is_not_checked() {
    let loads = checked(&[("  extent = 90 .. 110\n", "")]).sections[0].girder_loads(WHOLE);
    assert!(loads.iter().all(|load| load.shear.capacity.is_none()));
    assert!(loads.iter().any(|load| load.moment.capacity.is_some()));
}

#[test]
fn the_sea_presses_on_the_bottom_from_below_with_more_than_its_static_head() {
    for ship in ships() {
        let checker = &ship.sections[0];
        let on_bottom = checker.pressures().into_iter().filter(|face| checker.section[face.panel].name == "bottom");
        let (outside, inside): (Vec<_>, Vec<_>) = on_bottom.partition(|face| face.outside);
        assert!(!inside.is_empty() && inside.iter().all(|face| face.normal.z > 0.999));
        assert!(!outside.is_empty() && outside.iter().all(|face| face.normal.z < -0.999));
        let head = 1.025 * 9.81 * checker.ship.particulars.unwrap().draught;
        for (pressure, case) in outside.iter().flat_map(|face| face.peaks.unwrap()) {
            assert!((head..1.8 * head).contains(&pressure) && case.load == "sea pressure", "{pressure} in {case}");
        }
    }
}

#[test]
fn the_curve_starts_elastically_and_peaks_at_the_ultimate_moment() {
    for ship in ships() {
        let checker = &ship.sections[0];
        let (ultimate, stiffness) = (checker.ultimate().unwrap(), 206e6 * checker.net50().unwrap().inertia);
        for (curve, moment) in checker.moment_curvature().unwrap().iter().zip([ultimate.sagging, ultimate.hogging]) {
            let highest = curve.points.iter().map(|point| point[1]).fold(0.0, f64::max);
            assert_eq!(curve.peak[1], moment);
            assert!((highest / moment - 1.0).abs() < 0.002, "{highest} against {moment}");
            let [curvature, first] = curve.points[1];
            assert!((first / (stiffness * curvature) - 1.0).abs() < 0.03, "{first} at {curvature}");
        }
    }
}
