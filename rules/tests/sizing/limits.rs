//! Each limit of the yard's is kept, and costs steel.

use std::sync::LazyLock;

use scantling_hull::model::{Item, Size};
use scantling_hull::profile::Form;
use scantling_rules::sizing::Goal;
use scantling_rules::{Check, Pace};

use crate::{Ship, TANKER};

static FREE: LazyLock<Ship> = LazyLock::new(|| optimized("", &[]));

/// With bulbs alone in stock, which keeps the search short.
fn ship(limits: &str, changes: &[(&str, &str)]) -> Ship {
    let text = changes.iter().fold(TANKER.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replace(old, new)
    });
    Ship::read(&format!("sizing {{\n profiles = bulbs\n{limits}\n}}\n{text}"))
}

#[track_caller]
fn optimized(limits: &str, changes: &[(&str, &str)]) -> Ship {
    let (best, sizing) = ship(limits, changes).sized(Goal::Optimize);
    assert_eq!(sizing.unmet, [""; 0]);
    assert!(sizing.complete && best.passes());
    best
}

fn thicknesses(ship: &Ship) -> Vec<f64> {
    ship.checker.section.strakes.iter().map(|strake| strake.thickness).collect()
}

fn profile_count(ship: &Ship) -> usize {
    let profiles = ship.checker.section.groups.iter().map(|group| group.profile.to_string());
    profiles.collect::<std::collections::HashSet<_>>().len()
}

#[test]
fn only_the_stock_is_used() {
    let best = optimized("plates = 12\nplates = 15, to 21, every 3", &[]);
    assert!(thicknesses(&best).iter().all(|own| [12.0, 15.0, 18.0, 21.0].contains(own)), "{:?}", thicknesses(&best));
    assert!(best.checker.section.groups.iter().all(|group| group.profile.form == Form::Bulb));
    assert!(best.steel() > FREE.steel());
}

#[test]
fn the_number_of_profiles_is_limited_and_a_locked_one_counts() {
    let best = optimized(
        "most_profiles = 3",
        &[("every 650, count 2\n  }\n\n  panel side {", "every 650, count 2, locked true\n  }\n\n  panel side {")],
    );
    assert!(profile_count(&FREE) > 3 && profile_count(&best) == 3);
    assert_eq!(best.checker.section.groups[1].profile.to_string(), "T 350x13+150x20");
}

#[test]
fn a_limit_that_locks_rule_out_is_reported() {
    let locks = [("role = deck", "role = deck\nlocked = true"), ("role = side", "role = side\nlocked = true")];
    let (best, sizing) = ship("most_profiles = 1", &locks).sized(Goal::Optimize);
    assert!(best.passes());
    assert_eq!(sizing.unmet, ["the design has 2 stiffener profiles: none was found that passes with 1"]);
}

#[test]
fn neighbouring_strakes_keep_to_the_step() {
    // The keel, the bottom and the side's two strakes follow each other.
    let greatest_step =
        |ship: &Ship| thicknesses(ship)[..4].windows(2).map(|pair| (pair[0] - pair[1]).abs()).fold(0.0, f64::max);
    assert!(greatest_step(&FREE) > 0.5);
    assert_eq!(greatest_step(&optimized("thickness_step = 0.5", &[])), 0.5);
}

#[test]
fn a_target_utilisation_leaves_a_margin_in_every_check() {
    let most_used = |ship: &Ship| {
        let checks: Vec<Check> = [Pace::Quick, Pace::Slow].iter().flat_map(|&pace| ship.checker.checks(pace)).collect();
        checks.iter().filter_map(Check::margin_used).fold(0.0, f64::max)
    };
    assert!(most_used(&FREE) > 0.99);
    assert!((0.88..=0.9).contains(&most_used(&optimized("utilisation = 0.9", &[]))));
}

#[test]
fn an_owners_extra_comes_on_top() {
    let best = optimized("", &[("role = inner_bottom", "role = inner_bottom\nowners_extra = 2")]);
    assert_eq!(thicknesses(&best)[6], thicknesses(&FREE)[6] + 2.0);
}

#[test]
fn members_that_share_a_let_change_together() {
    let shared =
        [("let pitch", "let t = 18\nlet pitch"), ("strake K = 19", "strake K = t"), ("strake J = 18", "strake J = t")];
    let (best, free) = (thicknesses(&optimized("", &shared)), thicknesses(&FREE));
    assert!(free[8] < free[0]);
    assert_eq!([best[0], best[8]], [free[0]; 2]);
}

#[test]
fn grades_are_chosen_for_weight_or_with_prices_for_cost() {
    let share_of_mild = |ship: &Ship| {
        let section = &ship.checker.section;
        let mild = section.items().filter(|&item| section.scantling(item).material.yield_stress == 235.0);
        mild.map(|item| section.item_steel(item)).sum::<f64>() / ship.steel()
    };
    let lightest = optimized("choose_grades = true", &[]);
    let cheapest = optimized("choose_grades = true\nprice E, per_tonne 500\nprice EH32, per_tonne 900", &[]);
    assert!(lightest.steel() < FREE.steel() && FREE.steel() < cheapest.steel());
    assert!(share_of_mild(&FREE) == 0.0 && share_of_mild(&cheapest) > 0.5);
}

#[test]
fn fix_takes_nothing_off_and_leaves_what_passes() {
    let weak = ship("", &[("strake T = 18", "strake T = 9")]);
    let (fixed, sizing) = weak.sized(Goal::Fix);
    let [(_, change)] = &sizing.changes[..] else { panic!("{:?}", sizing.changes) };
    assert!(matches!(change.item, Item::Strake(_)) && fixed.passes());
    let mut less = fixed.clone();
    less.resize(change.item, Size::Plate(change.size.thickness() - 0.5));
    assert!(!less.passes());
}
