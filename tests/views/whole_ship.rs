//! Whatever valid design goes into `fix` or `optimize`, what comes out reads, and passes or says why not.

use scantling::diagnostics::Finding;
use scantling::fixes::ship::{Goal, Job, Resized, resize};
use scantling_hull::problem::Severity;

use crate::design::{Design, TANKER};

const PLATES: [&str; 7] = ["6 A", "11 AH36", "14.3 D", "18 EH32", "t EH32", "t + 1 AH32", "58 AH40"];
const PROFILES: [&str; 7] =
    ["FB 80x8 A", "HP 160x8 AH32", "L 250x90x12x16 DH36", "L 300x9+100x14 A", "p DH32", "p AH36", "T 900x20+300x30 E"];
const LIMITS: [&str; 6] = [
    "",
    "utilisation = 0.9",
    "most_profiles = 3",
    "thickness_step = 2",
    "plates = 10, to 16, every 2",
    "choose_grades = true",
];
/// More than the tanker has.
const LINES: usize = 24;

/// Each line with a size gets the one that is picked for it, and may be locked.
fn design(picks: &[(usize, bool)], limits: &str) -> Design {
    let mut picks = picks.iter();
    let resized = |line: &str| {
        let sizes = match line.trim_start().split(' ').next() {
            Some("strake") => PLATES,
            Some("stiffeners") => PROFILES,
            _ => return format!("{line}\n"),
        };
        let ((head, value), &(pick, is_locked)) = (line.split_once("= ").unwrap(), picks.next().unwrap());
        let clauses = value.find(',').map_or("", |at| &value[at..]);
        format!("{head}= {}{clauses}{}\n", sizes[pick], if is_locked { ", locked true" } else { "" })
    };
    let ship: String = TANKER.lines().map(resized).collect();
    Design::of(&format!(
        "let t = 12\nlet p = HP 220x10\nsizing {{\nprofiles = bulbs\nprofiles = flats\n{limits}\n}}\n{ship}"
    ))
}

fn sized(design: &Design, goal: Goal) -> Resized {
    let job = Job { goal, limits: &design.analysis.description.limits, only: None, proceed: &|_| true };
    resize(&design.analysis, job).unwrap_or_else(|refusal| panic!("{refusal:?}\n{}", design.text()))
}

#[test]
fn what_comes_out_reads_and_passes_or_says_why_not() {
    // Knuth's linear congruential generator, seeded.
    let mut state = 7u64;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % limit
    };
    for limits in LIMITS {
        let picks: Vec<_> = (0..LINES).map(|_| (below(PLATES.len()), below(30) == 0)).collect();
        let before = design(&picks, limits);
        for goal in [Goal::Fix, Goal::Optimize] {
            let resized = sized(&before, goal);
            let after = Design::of(resized.analysis.files[0].text());
            let errors: Vec<_> = after.diagnostics.iter().filter(|found| found.severity == Severity::Error).collect();
            let is_of_a_check = |finding: &Finding| matches!(finding, Finding::Check { .. });
            assert!(errors.iter().all(|found| is_of_a_check(&found.finding)), "{}", after.text());
            let mut explained = resized.left();
            explained.retain(|found| found.severity == Severity::Error);
            explained.retain(|found| {
                found.help.as_ref().is_some_and(|why| why.starts_with("No size") || why.contains("locked"))
            });
            assert_eq!(explained.len(), errors.len());
            if !before.text().contains("locked") && !limits.starts_with("plates") {
                assert!(errors.is_empty(), "{:?} {:?}\n{}", goal, after.errors(), before.text());
            }
            for (old, new) in before.text().lines().zip(after.text().lines()).filter(|(old, _)| old.contains("locked"))
            {
                assert!(old == new || old.contains("t + 1"), "{} became {}", old, new);
            }
            if goal == Goal::Fix {
                let again = sized(&after, goal);
                assert_eq!(again.analysis.files[0].text(), after.text());
            }
        }
    }
}
