//! Runs the rules that are about the ship as a whole.

use scantling_hull::model::{Section, Ship};

use crate::check::Check;
use crate::checker::Explanation;
use crate::edition::{ShipEntry, Whole};
use crate::member::Member;
use crate::trace::Trace;
use crate::{scope, waivers};

fn entries(ship: &Ship) -> impl Iterator<Item = &'static ShipEntry> + Clone + use<> {
    let of_edition = scope::covering_book(ship).map_or(&[][..], |book| book.ship_rules);
    [&scope::APPLICABILITY].into_iter().chain(of_edition.iter().copied())
}

fn run(whole: Whole, entry: &'static ShipEntry, member: Member, trace: &mut Trace) -> Option<Check> {
    let outcome = (entry.judge)(whole, member, trace)?;
    Some(waivers::applied(
        Check { rule: &entry.rule, member, outcome, basis: trace.basis(), waiver: None },
        whole.ship,
        None,
    ))
}

pub fn check_ship(ship: &Ship, sections: &[&Section]) -> Vec<Check> {
    let entries = entries(ship);
    let pairs = Member::of_ship(ship).flat_map(|member| entries.clone().map(move |entry| (entry, member)));
    pairs.filter_map(|(entry, member)| run(Whole { ship, sections }, entry, member, &mut Trace::default())).collect()
}

pub fn explain_ship(ship: &Ship, sections: &[&Section], member: Member, rule_id: &str) -> Option<Explanation> {
    let mut trace = Trace::recording();
    let check =
        run(Whole { ship, sections }, entries(ship).find(|entry| entry.rule.id == rule_id)?, member, &mut trace)?;
    Some(Explanation { check, steps: trace.into_steps() })
}
