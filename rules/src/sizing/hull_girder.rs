//! Cures for the hull girder: more or stronger plating in its deck or bottom.

use scantling_hull::model::{Item, Size, StrakeId};
use scantling_hull::schema::Role;

use super::trial::{Trial, at_strength};
use super::{PLATE_STEP, Proposal, STRENGTHS};
use crate::check::Check;
use crate::checker::Checker;
use crate::member::Member;

/// What may be added to a flange, in steps. Each is tried in turn, since too much in one flange overloads the other.
const LEAPS: [u32; 8] = [1, 3, 7, 14, 24, 38, 56, 80];
const DECK: &[Role] = &[Role::Deck];
const BOTTOM: &[Role] = &[Role::Bottom];
const BOTH: &[Role] = &[Role::Deck, Role::Bottom];

#[derive(Clone, Debug)]
pub struct GirderCure {
    /// `Deck`, `Bottom` or both.
    pub roles: &'static [Role],
    /// mm on every strake; zero for a change of grade alone.
    pub added: f64,
    pub proposal: Proposal,
}

/// For a failed check of the section, its deck or its keel. The lightest thickening comes first.
pub fn cures(checker: &Checker, failed: &Check) -> Vec<GirderCure> {
    let flanges: &[&[Role]] = match failed.member {
        Member::Deck => &[DECK],
        Member::Keel => &[BOTTOM],
        Member::Section => &[DECK, BOTTOM],
        _ => return Vec::new(),
    };
    let mut cures: Vec<GirderCure> =
        flanges.iter().filter_map(|roles| thicken(checker, failed, roles, f64::MAX)).collect();
    // Both flanges are only worth thickening by well under what one alone needs.
    let alone = cures.iter().map(|cure| cure.added).fold(f64::MAX, f64::min);
    let lightest = cures.iter().map(|cure| cure.proposal.steel).fold(f64::MAX, f64::min);
    cures.extend(thicken(checker, failed, BOTH, 0.6 * alone).filter(|both| both.proposal.steel < lightest));
    cures.sort_by(|a, b| a.proposal.steel.total_cmp(&b.proposal.steel));
    cures.extend(STRENGTHS.into_iter().find_map(|strength| attempt(checker, failed, flanges[0], 0, Some(strength))));
    cures
}

/// By no more than `most` mm.
fn thicken(checker: &Checker, failed: &Check, roles: &'static [Role], most: f64) -> Option<GirderCure> {
    let (mut failing, most) = (0, (most / PLATE_STEP) as u32);
    let (mut cure, mut passing) = LEAPS.into_iter().map(|steps| steps.min(most)).find_map(|steps| {
        let cure = (steps > failing).then(|| attempt(checker, failed, roles, steps, None))?;
        failing = if cure.is_some() { failing } else { steps };
        Some((cure?, steps))
    })?;
    while passing - failing > 1 {
        let steps = failing.midpoint(passing);
        match attempt(checker, failed, roles, steps, None) {
            Some(lighter) => (cure, passing) = (lighter, steps),
            None => failing = steps,
        }
    }
    Some(cure)
}

fn attempt(
    checker: &Checker,
    failed: &Check,
    roles: &'static [Role],
    steps: u32,
    strength: Option<f64>,
) -> Option<GirderCure> {
    let (section, added) = (&checker.section, PLATE_STEP * f64::from(steps));
    let layout = section.layout.as_ref()?;
    let in_flange = |&strake: &StrakeId| {
        let panel = &section[section[strake].panel];
        roles.contains(&panel.role)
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
        roles,
        added,
        proposal: trial.proposal(&strakes.into_iter().map(Item::Strake).collect::<Vec<_>>())?,
    })
}
