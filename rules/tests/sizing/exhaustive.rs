//! With a few members free and a short stock, every design can be tried.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use scantling_hull::model::{Item, Size};
use scantling_rules::sizing::still_pass;

use crate::{Ship, TANKER};

const STOCK: &str = "sizing {
  plates = 10, to 20, every 2
  profile = HP 200x10
  profile = HP 240x12
  profile = HP 280x12
  profile = T 300x12+125x16
  profile = T 350x12+150x20
  profile = T 450x12+150x24
}
";

/// Already as light as it can be, so that members do depend on each other. Its steel is tough enough for any size.
static TIGHT: LazyLock<Ship> = LazyLock::new(|| {
    let text = format!("{STOCK}{}", TANKER.replace("DH32", "EH32").replace("length = 160 m", "length = 190 m"));
    Ship::read(&text).optimized()
});

/// The lightest that passes, with every combination of the stock on these items.
fn lightest_of_all(ship: &Ship, free: &[Item]) -> f64 {
    let mut designs: Vec<Vec<Size>> = vec![Vec::new()];
    for &item in free {
        let sizes: Vec<Size> = match ship.size(item) {
            Size::Plate(_) => ship.limits.plates.iter().copied().map(Size::Plate).collect(),
            Size::Profile(_) => ship.limits.profiles.iter().copied().map(Size::Profile).collect(),
        };
        designs = designs.iter().flat_map(|start| sizes.iter().map(|&size| [start, &[size][..]].concat())).collect();
    }
    let mut trial = ship.clone();
    let give =
        |trial: &mut Ship, sizes: &[Size]| free.iter().zip(sizes).for_each(|(&item, &to)| trial.resize(item, to));
    let weigh = |sizes: Vec<Size>| {
        give(&mut trial, &sizes);
        (trial.steel(), sizes)
    };
    let mut weighed: Vec<(f64, Vec<Size>)> = designs.into_iter().map(weigh).collect();
    weighed.sort_by(|a, b| a.0.total_cmp(&b.0));
    // What failed before is tried first, which only saves time.
    let mut failed = Vec::new();
    let passes = |(_, sizes): &(f64, Vec<Size>)| {
        give(&mut trial, sizes);
        still_pass(&trial.checker, &failed.iter().collect::<Vec<_>>())
            && trial.failure().map(|failure| failed.push(failure)).is_none()
    };
    weighed.into_iter().find(passes).unwrap().0
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("PROPTEST_CASES").map_or(8, |cases| cases.parse().unwrap()),
        max_shrink_iters: 0,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_result_is_the_lightest_of_all(free in prop::sample::subsequence(TIGHT.checker.section.items().collect::<Vec<_>>(), 4)) {
        let mut ship = TIGHT.clone();
        let section = &TIGHT.checker.section;
        ship.locked = section.items().filter(|item| !free.contains(item)).map(|item| section.scantling(item).origin.head).collect();
        let expected = lightest_of_all(&ship, &free);
        // The search must not be handed the answer.
        for &item in &free {
            ship.resize(item, ship.size(item).profile().map_or(Size::Plate(10.0), |_| Size::Profile(ship.limits.profiles[0])));
        }
        let found = ship.optimized();
        prop_assert!(found.passes());
        prop_assert!((found.steel() - expected).abs() < 1e-9, "{} and not {expected}", found.steel());
    }
}
