//! Seeded property tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

fn config() -> ProptestConfig {
    ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(2006), failure_persistence: None, ..ProptestConfig::default() }
}

/// The box with each strake's thickness replaced by the next of these.
fn with_thicknesses(thicknesses: &[f64], unit: (&str, f64)) -> String {
    let mut next = thicknesses.iter();
    let line = |line: &str| match line.split_once(" = ").filter(|(head, _)| head.contains("strake")) {
        Some((head, tail)) => {
            format!("{head} = {}{} {}\n", next.next().unwrap() * unit.1, unit.0, tail.split_once(' ').unwrap().1)
        }
        None => format!("{line}\n"),
    };
    TANKER.lines().map(line).collect()
}

const STRAKES: usize = 15;

fn thicknesses() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec((16..60u8).prop_map(|halves| f64::from(halves) / 2.0), STRAKES)
}

/// Both halves written out: each panel that is off the centreline again, with its y negated.
fn in_full(half: &str) -> String {
    let (head, panels) = half.split_once("\n  panel ").unwrap();
    let panels: Vec<&str> = panels.trim_end().strip_suffix('}').unwrap().split("\n  panel ").collect();
    let starboard = |panel: &&str| {
        // A row with `to` runs either way, so negating both ends mirrors it.
        let mirrored = panel.replace("(", "(-").replace(" y ", " y -");
        format!("\n  panel stb_{mirrored}")
    };
    let twins: String = panels
        .iter()
        .filter(|panel| !panel.starts_with("centre") && !panel.starts_with("girder"))
        .map(starboard)
        .collect();
    format!(
        "{head}\n  symmetric = false\n  space cargo = (-5, 10)\n  space ballast = (-15, 10)\n  panel {}{twins}}}",
        panels.join("\n  panel ")
    )
}

fn assert_same(a: &Checked, b: &Checked, rename: impl Fn(&str) -> String) {
    // A mirrored strake is one plate across the centreline, and written out it is two, so their widths differ.
    for (name, check) in b.checks.iter().filter(|(_, check)| check.rule.id != "strake-width") {
        let other =
            a.find(&rename(name), check.rule.id).unwrap_or_else(|| panic!("{name} has {} alone", check.rule.id));
        let [own, others] = [check, other].map(|check| check.verdict().map_or(0.0, |verdict| verdict.utilisation));
        assert!(
            check.status() == other.status() && (own - others).abs() < 1e-4,
            "{name} {}: {own} against {others}",
            check.rule.id
        );
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_thicker_plate_never_raises_its_own_pressure_utilisation(mut sizes in thicknesses(), strake in 0..STRAKES, added in 1..20u8) {
        let utilisation = |sizes: &[f64]| {
            let (found, _) = check(&with_thicknesses(sizes, ("", 1.0)));
            let mut own = found.checks.iter().filter(|(_, check)| check.rule.id == "plate-thickness");
            own.nth(strake).unwrap().1.verdict().unwrap().utilisation
        };
        let before = utilisation(&sizes);
        sizes[strake] += f64::from(added) / 2.0;
        prop_assert!(utilisation(&sizes) <= before);
    }

    #[test]
    fn a_mirrored_half_equals_the_full_section(sizes in thicknesses(), x in 90..110) {
        let half = with_thicknesses(&sizes, ("", 1.0)).replace("x = 100", &format!("x = {x}"));
        let ((half, _), (full, problems)) = (check(&half), check(&in_full(&half)));
        prop_assert_eq!(problems, [""; 0]);
        prop_assert!(full.checks.len() > half.checks.len() * 3 / 2);
        assert_same(&half, &full, |name| name.replace("stb_", ""));
    }

    #[test]
    fn other_units_give_the_same_result(sizes in thicknesses(), unit in prop::sample::select(vec![(" m", 1e-3), (" cm", 0.1), (" in", 1.0 / 25.4)])) {
        let converted = with_thicknesses(&sizes, unit)
            .replace("every 800", "every 0.8 m")
            .replace("length = 200", "length = 200000 mm")
            .replace("speed = 15", "speed = 15 * 1852 m/s / 3600")
            .replace("web_frame_spacing = 4", "web_frame_spacing = 400 cm");
        let ((plain, _), (other, problems)) = (check(&with_thicknesses(&sizes, ("", 1.0))), check(&converted));
        prop_assert_eq!((problems.len(), other.checks.len()), (0, plain.checks.len()));
        assert_same(&plain, &other, str::to_owned);
    }

    #[test]
    fn collapse_never_exceeds_the_plastic_moment(sizes in thicknesses()) {
        let found = check(&with_thicknesses(&sizes, ("", 1.0))).0.sections[0].ultimate().unwrap();
        prop_assert!([found.sagging, found.hogging].iter().all(|moment| (0.3 * found.plastic..=found.plastic).contains(moment)), "{found:?}");
    }
}
