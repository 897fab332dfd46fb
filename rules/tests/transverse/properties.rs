//! What must hold of every design.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scantling_rules::{Member, Pace, check_ship, explain_ship};

use crate::design::*;
use crate::{bulkheads, corrugations, deck_transverses, fittings};

const FITTED: &str = "floor F = 16 AH32 {; tank = cargo; slots = 300; web_stiffeners S = FB 150x12 A, every 800
    opening M, height 800, at 3 {; edge_stiffener = FB 100x12 A; }; }
    side_transverse W = 14 AH32 {; tank = cargo; web_stiffeners S = FB 150x12 A, every 800, run along; }
    deck_transverse D = T 1200x14+400x30 AH32 {; tank = cargo; segment end = T 1800x14+400x30 AH32, from 10; }
    vertical_web V = T 2400x14+500x30 AH32 {; tank = cargo; tripping_brackets T = 12 A, every 3 m, base 600
    bracket B = 16 AH32, length 3, depth 2, toe_depth 300, inner_distance 1, inner_depth 700; }
    beam G = T 900x12+200x20 AH32 {; on = side; at = z 9.5; span = 5; force = 100; supports = pinned; load = triangular; }";

fn designs() -> [Design; 3] {
    [
        fittings::platform("web_stiffeners S = FB 100x10 A, every 500")
            .with(FITTED)
            .with(bulkheads::PLANE)
            .in_cargo_tank("heavy_density = 1.5")
            .at_the_bow(),
        corrugations::lengthwise().with(&corrugations::on_stools()),
        two_bulkheads(deck_transverses::RING).changing("x = 130", "x = 144"),
    ]
}

#[test]
fn an_explanation_has_the_verdict_of_its_check() {
    for checker in designs().map(|design| design.checker()) {
        let (ship, section) = (&checker.ship, &checker.section);
        let of_section =
            checker.checks(Pace::Quick).into_iter().map(|check| (checker.explain(check.member, check.rule.id), check));
        let of_ship = check_ship(ship, &[section]).into_iter();
        let of_ship = of_ship.map(|check| (explain_ship(ship, &[section], check.member, check.rule.id), check));
        for (explanation, check) in of_section.chain(of_ship) {
            let name = format!("{} {}", check.member.name(ship, Some(section)), check.rule.id);
            let explanation = explanation.expect(&name);
            assert_eq!(format!("{:?}", explanation.check.outcome), format!("{:?}", check.outcome), "{name}");
            assert_eq!(explanation.check.basis, check.basis, "{name}");
            assert!(check.basis <= check.rule.basis, "{name} rests on more than its manual entry admits");
            assert!(check.verdict().is_none() || !explanation.steps.is_empty(), "{name}");
            assert!(explanation.steps.iter().all(|step| !step.value.is_nan()), "{name}");
        }
    }
}

#[test]
fn every_part_is_judged_for_thickness_and_something_else() {
    for checker in designs().map(|design| design.checker()) {
        let checks = checker.checks(Pace::Quick);
        for part in checker.section.part_ids() {
            let judged = checks.iter().filter(|check| check.member == Member::Part(part) && check.verdict().is_some());
            let rules: Vec<&str> = judged.map(|check| check.rule.id).collect();
            assert!(
                rules.contains(&"minimum-thickness") && rules.len() > 1,
                "{}: {rules:?}",
                checker.section[part].path
            );
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_thicker_web_never_raises_its_shear_utilisation(
        kind in 0..4usize,
        thickness in 8..30u32,
        more in 1..8u32,
        depth in 1000..3000u32,
        (opening, at) in (100..900u32, 1..12u32),
    ) {
        let utilisation = |t_w: u32| {
            let (profile, hole) = (format!("T {depth}x{t_w}+400x30 AH32"), format!("opening M, height {opening}, at {at}"));
            let member = match kind {
                0 => format!("floor M = {t_w} AH32"),
                1 => format!("side_transverse M = {t_w} AH32"),
                2 => format!("deck_transverse M = {profile}"),
                _ => format!("vertical_web M = {profile}"),
            };
            centreline(&format!("{member} {{; tank = cargo; {hole}; }}")).check("M", "primary-shear").verdict().utilisation
        };
        prop_assert!(utilisation(thickness + more) <= utilisation(thickness));
    }
}
