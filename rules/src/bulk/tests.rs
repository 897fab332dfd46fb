use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scantling_hull::model::{Origin, Stated, SteelCoils};

use super::sample::{CAPESIZE, Sample, build};
use super::*;
use crate::maths::assert_rounds_to;
use crate::trace::Trace;

fn measured(sample: Sample) -> (Hold, Volumes) {
    let (ship, section) = sample.build();
    let hold = *Holds::of(&ship, &section, section.layout.as_ref().unwrap()).iter().next().unwrap();
    (hold, hold.volumes(&ship).unwrap())
}

/// m3 between the surface and the inner bottom and hoppers, with upright sides above them.
fn volume_under(surface: &Surface, sample: &Sample) -> f64 {
    let (half, slices) = (sample.particulars[1] / 2.0 - sample.wing, 20_000);
    let depth = |y: f64| {
        let floor = (y - sample.B_IB / 2.0).max(0.0) / (half - sample.B_IB / 2.0) * sample.h_HPL;
        (surface.z_at(y) - sample.h_DB - floor).max(0.0)
    };
    let step = half / f64::from(slices);
    2.0 * sample.l_H * step * (0..slices).map(|slice| depth((f64::from(slice) + 0.5) * step)).sum::<f64>()
}

#[test]
fn a_hold_is_measured_on_its_section() {
    let (hold, volumes) = measured(Sample { hold: "hatch_length = 15\nstool_volume = 600", ..CAPESIZE });
    let S_0 = (45.0 + 22.5) / 2.0 * 5.0;
    let body = (30.0 + 45.0) / 2.0 * 7.5 + 45.0 * 9.7 + S_0;
    for (found, expected) in [
        (hold.B_H, 45.0),
        (hold.B_IB, 30.0),
        (hold.h_DB, 2.5),
        (hold.h_HPL, 7.5),
        (hold.h_HPU, 17.2),
        (hold.S_0, S_0),
        (hold.z_coaming_top, 26.2),
        (hold.z_upper_part, 19.7),
        (volumes.V_HC, 22.5 * 1.5 * 15.0),
        (volumes.V_H, body * 26.0 - 600.0),
    ] {
        assert_rounds_to(found, expected, 6);
    }
    assert!(hold.single_side);
    let (double, _) = measured(Sample { wing: 1.2, ..CAPESIZE });
    assert!(!double.single_side);
    assert_rounds_to(double.B_H, 42.6, 6);
}

#[test]
fn each_plate_has_its_place_and_slope_on_both_sides_of_the_ship() {
    let (ship, section) = CAPESIZE.build();
    let layout = section.layout.as_ref().unwrap();
    let holds = Holds::of(&ship, &section, layout);
    for strip in &layout.strips {
        let Some(hold) = holds.beside(strip) else { continue };
        let (place, alpha) = match section[strip.panel].name.as_str() {
            "inner_bottom" => (Place::InnerBottom, 0.0),
            "hopper" => (Place::Hopper, 45.0),
            "side" => (Place::Side, 90.0),
            "topside" => (Place::Topside, 180.0 - (5.0f64 / 11.25).atan().to_degrees()),
            _ => (Place::Top, 90.0),
        };
        assert_eq!(hold.place(&section, strip), place);
        assert_rounds_to(hold.alpha(strip), alpha, 4);
    }
}

#[test]
fn the_worked_heaps_of_ore_match() {
    let (hold, volumes) = measured(Sample { hold: "stool_volume = 600", ..CAPESIZE });
    for (mass, h_C) in [(20_000.0, 8.212), (38_000.0, 13.476)] {
        let cargo = Cargo { mass, density: 3.0, repose: 35.0 };
        assert_rounds_to(hold.part_filled(&volumes, cargo, "", &mut Trace::default()).h_C, h_C, 3);
    }
}

#[test]
fn a_mass_that_is_not_stated_is_asked_for() {
    let alternate = |ship, hold| {
        let (ship, section) = Sample { ship, hold, ..CAPESIZE }.build();
        let hold = *Holds::of(&ship, &section, section.layout.as_ref().unwrap()).iter().next().unwrap();
        assert_eq!(hold.cargo_mass(&ship).unwrap_err().reason, "compartment `hold` needs `cargo_mass`");
        (hold.alternate_mass(&ship).ok(), hold.may_be_empty(&ship))
    };
    assert_eq!(alternate("", ""), (None, true));
    assert_eq!(alternate("", "empty_in_alternate = true"), (Some(None), true));
    assert_eq!(alternate("", "alternate_mass = 0"), (Some(None), true));
    assert_eq!(alternate("", "alternate_mass = 30000"), (Some(Some(30_000.0)), false));
    assert_eq!(alternate("notation = bc_b", ""), (Some(None), false));
}

#[test]
fn the_example_has_side_frames_with_brackets() {
    let (ship, section) = build(include_str!("../../../examples/capesize.ship"));
    let layout = section.layout.as_ref().unwrap();
    let holds = Holds::of(&ship, &section, layout);
    let frames: Vec<_> = section.group_ids().filter(|&id| holds.framed_by(&section, layout, id).is_some()).collect();
    assert_eq!(frames.len(), 1);
    assert_eq!([false, true].map(|upper| section.frame_bracket(frames[0], upper).unwrap().1), [1.3, 0.9]);
}

#[test]
fn load_points_match_the_rule_table() {
    // CSR-BC Ch 6 Sec 1 Table 4: the spread of 2 to 10 load points, in coil lengths.
    let table = [
        [0.5, 1.2, 1.7, 2.4, 2.9, 3.6, 4.1, 4.8, 5.3],
        [0.33, 0.67, 1.2, 1.53, 1.87, 2.4, 2.73, 3.07, 3.6],
        [0.25, 0.5, 0.75, 1.2, 1.45, 1.7, 1.95, 2.4, 2.65],
        [0.2, 0.4, 0.6, 0.8, 1.2, 1.4, 1.6, 1.8, 2.0],
    ];
    for (row, dunnages) in table.iter().zip(2..) {
        let coils = SteelCoils {
            origin: Origin::default(),
            mass: 25.0,
            length: 1.0,
            diameter: 1.5,
            tiers: 1.0,
            dunnages: f64::from(dunnages),
            key_coil: Stated::or(None, true),
            dunnage_breadth: Stated::or(None, 100.0),
        };
        assert_eq!(LoadPoints::on(&coils, 0.15), LoadPoints { count: 1.0, spread: 0.1, uniform: false });
        assert!(LoadPoints::on(&coils, 6.5).uniform);
        for (&spread, count) in row.iter().zip(2..) {
            let points = LoadPoints::on(&coils, spread + 0.05);
            assert_eq!(points.count, f64::from(count));
            assert_rounds_to(points.spread, spread, 2);
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 96, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_volume_of_the_cargo_is_conserved(
        B_IB in 12.0..40.0,
        h_HPL in 1.0..9.0,
        wing in prop_oneof![Just(0.0), 1.0..2.0],
        root_of_mass in 10.0..210.0f64,
        repose in 20.0..45.0,
    ) {
        let sample = Sample { B_IB, h_HPL, wing, hold: "hatch_length = 15\nstool_volume = 100", ..CAPESIZE };
        let ((hold, volumes), mass) = (measured(sample), root_of_mass * root_of_mass);
        let heap = hold.part_filled(&volumes, Cargo { mass, density: 3.0, repose }, "", &mut Trace::default());
        assert_rounds_to(volume_under(&heap, &sample) - 100.0, mass / 3.0, 1);
        let level = hold.full(&volumes, "", &mut Trace::default());
        assert_rounds_to(volume_under(&level, &sample) - 100.0, volumes.V_Full(), 1);
    }
}
