//! Cures for the hull girder: more or stronger plating in its deck or bottom.

use scantling_hull::model::{Item, Size, StrakeId};
use scantling_hull::schema::Role;

use super::trial::{Trial, at_strength};
use super::{PLATE_STEP, Proposal, STRENGTHS};
use crate::check::Check;
use crate::checker::Checker;
use crate::member::Member;

/// The most that is added to a flange, in steps.
const MOST_STEPS: u32 = 80;

#[derive(Clone, Debug)]
pub struct GirderCure {
    /// `Deck` or `Bottom`.
    pub role: Role,
    /// mm on every strake; zero for a change of grade alone.
    pub added: f64,
    pub proposal: Proposal,
}

/// For a failed check of the section, its deck or its keel. The lightest thickening comes first.
pub fn cures(checker: &Checker, failed: &Check) -> Vec<GirderCure> {
    let roles: &[Role] = match failed.member {
        Member::Deck => &[Role::Deck],
        Member::Keel => &[Role::Bottom],
        _ => &[Role::Deck, Role::Bottom],
    };
    let mut cures: Vec<GirderCure> = roles.iter().filter_map(|&role| thicken(checker, failed, role)).collect();
    cures.sort_by(|a, b| a.proposal.steel.total_cmp(&b.proposal.steel));
    cures.extend(STRENGTHS.into_iter().find_map(|strength| attempt(checker, failed, roles[0], 0, Some(strength))));
    cures
}

fn thicken(checker: &Checker, failed: &Check, role: Role) -> Option<GirderCure> {
    let (mut failing, mut passing) = (0, MOST_STEPS);
    let mut cure = attempt(checker, failed, role, passing, None)?;
    while passing - failing > 1 {
        let steps = failing.midpoint(passing);
        match attempt(checker, failed, role, steps, None) {
            Some(lighter) => (cure, passing) = (lighter, steps),
            None => failing = steps,
        }
    }
    Some(cure)
}

fn attempt(checker: &Checker, failed: &Check, role: Role, steps: u32, strength: Option<f64>) -> Option<GirderCure> {
    let (section, added) = (&checker.section, PLATE_STEP * f64::from(steps));
    let layout = section.layout.as_ref()?;
    let in_flange = |&strake: &StrakeId| {
        let panel = &section[section[strake].panel];
        panel.role == role
            && panel.effective
            && layout.strips_of(strake).iter().any(|&strip| layout[strip].is_envelope())
    };
    let strakes: Vec<_> = section.strake_ids().filter(in_flange).collect();
    let mut trial = Trial::watching_one(checker, failed);
    for &strake in &strakes {
        let own = &section[strake].material;
        let stronger =
            strength.filter(|&strength| strength > own.yield_stress).and_then(|strength| at_strength(own, strength));
        trial.checker.section.resize(
            Item::Strake(strake),
            Size::Plate(section[strake].thickness + added),
            stronger.unwrap_or(own),
        );
    }
    if !trial.passes(None) {
        return None;
    }
    // Thicker plate may need tougher steel.
    for member in strakes.iter().map(|&strake| Member::Strake(strake)) {
        while trial
            .checker
            .explain(member, "steel-grade")
            .is_some_and(|found| found.check.status() == crate::Status::Fail)
            && trial.toughen(member)
        {}
    }
    Some(GirderCure {
        role,
        added,
        proposal: trial.proposal(&strakes.into_iter().map(Item::Strake).collect::<Vec<_>>())?,
    })
}
