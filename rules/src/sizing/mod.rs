//! Finds sizes that pass, by running the rules on trial sizes. It holds no formula of its own.
//!
//! Items that are sized together get one size, as those that share a `let` must.

mod hull_girder;
mod primary;
pub mod stock;
mod trial;

use scantling_hull::model::{Duty, Item, Material, Size, StrakeId};
use scantling_hull::profile::{Form, Profile};
use scantling_hull::schema::THICKNESS;

use crate::check::Check;
use crate::checker::Checker;
use crate::member::Member;
pub use hull_girder::{GirderCure, cures as hull_girder_cures};
use trial::Trial;

/// mm
const PLATE_STEP: f64 = 0.5;
/// The yield stresses of the built-in higher strength grades.
const STRENGTHS: [f64; 3] = [315.0, 355.0, 390.0];

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub item: Item,
    pub size: Size,
    pub material: Material,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    /// Never empty.
    pub changes: Vec<Change>,
    /// t/m that it adds.
    pub steel: f64,
}

fn trial<'a>(checker: &'a Checker, items: &[Item]) -> Option<(Trial<'a>, Size)> {
    let members: Vec<Member> = items.iter().flat_map(|&item| Member::of_item(&checker.section, item)).collect();
    checker.net50()?;
    Some((Trial::watching(checker, &members), checker.section.scantling(*items.first()?).size))
}

fn is_primary(checker: &Checker, items: &[Item]) -> bool {
    items
        .iter()
        .any(|&item| matches!(item, Item::Part(part) if matches!(checker.section[part].duty, Duty::Primary { .. })))
}

fn plates(from: f64) -> impl Iterator<Item = Size> {
    let steps = (from / PLATE_STEP).floor() as u32 + 1..=(THICKNESS.max / PLATE_STEP) as u32;
    steps.map(|step| Size::Plate(PLATE_STEP * f64::from(step)))
}

/// The lightest size with which the items pass all their own checks, in a tougher grade if that size needs one. A plate
/// is never made thinner. A profile keeps its form if any of that form passes, and is otherwise a tee. A primary member
/// grows from what it is.
pub fn cure(checker: &Checker, items: &[Item]) -> Option<Proposal> {
    let (mut trial, size) = trial(checker, items)?;
    let found = trial.passes_with(items, size, None, None)
        || match size {
            Size::Plate(thickness) => plates(thickness).any(|size| trial.passes_with(items, size, None, None)),
            Size::Profile(profile) if is_primary(checker, items) => primary::grow(&mut trial, items, profile),
            Size::Profile(profile) => {
                [profile.form, Form::Tee].into_iter().any(|form| lightest_of(&mut trial, items, stock::of_form(form)))
            }
        };
    trial.proposal(items).filter(|_| found)
}

/// The lightest profile of any form with which the items pass.
pub fn lightest_profile(checker: &Checker, items: &[Item]) -> Option<Proposal> {
    let of_form = |form| {
        let (mut trial, size) = trial(checker, items)?;
        (matches!(size, Size::Profile(_))
            && !is_primary(checker, items)
            && lightest_of(&mut trial, items, stock::of_form(form)))
        .then(|| trial.proposal(items))?
    };
    [Form::Bulb, Form::RolledAngle, Form::Flat, Form::Tee]
        .into_iter()
        .filter_map(of_form)
        .min_by(|a, b| a.steel.total_cmp(&b.steel))
}

/// The weakest stronger steel with which the items pass at the size that they have.
pub fn stronger_grade(checker: &Checker, items: &[Item]) -> Option<Proposal> {
    let (mut trial, size) = trial(checker, items)?;
    let strongest = items.iter().map(|&item| checker.section.scantling(item).material.yield_stress).fold(0.0, f64::max);
    let found = STRENGTHS
        .into_iter()
        .any(|strength| strength > strongest && trial.passes_with(items, size, Some(strength), None));
    trial.proposal(items).filter(|_| found)
}

/// Tougher steel in the strakes next to a strake, where that cures its failed check: its own is too narrow, say.
pub fn tougher_neighbours(checker: &Checker, failed: &Check) -> Option<Proposal> {
    let (Member::Strake(strake), section) = (failed.member, &checker.section) else { return None };
    let mut others: Vec<StrakeId> =
        section.strakes_of(section[strake].panel).filter(|&other| other != strake).collect();
    others.sort_by_key(|other| other.0.abs_diff(strake.0));
    let items: Vec<Item> = others.iter().map(|&other| Item::Strake(other)).collect();
    for count in 1..=others.len().min(4) {
        let mut trial = Trial::watching_one(checker, failed);
        while others[..count].iter().filter(|&&other| trial.toughen(Member::Strake(other))).count() > 0 {
            if trial.passes(None) {
                return trial.proposal(&items);
            }
        }
    }
    None
}

/// Lighter sizes of the same form and grade with which the items pass their own checks, lightest first. Whether the rest
/// of the section bears it is for the caller to find out.
pub fn reductions<'a>(checker: &'a Checker, items: &'a [Item]) -> impl Iterator<Item = Proposal> + 'a {
    let girder = checker.net50();
    trial(checker, items).into_iter().flat_map(move |(mut trial, size)| {
        let lighter: Vec<Size> = match size {
            Size::Plate(thickness) => plates(THICKNESS.min)
                .take_while(|&size| matches!(size, Size::Plate(other) if other < thickness))
                .collect(),
            Size::Profile(_) if is_primary(checker, items) => Vec::new(),
            Size::Profile(own) => {
                let area = own.shape(0.0).area;
                stock::of_form(own.form)
                    .iter()
                    .take_while(|profile| profile.shape(0.0).area < area)
                    .map(|&profile| Size::Profile(profile))
                    .collect()
            }
        };
        lighter.into_iter().filter_map(move |size| {
            let passes = trial.passes_with(items, size, None, girder) && trial.passes(None);
            let same_grades = |proposal: &Proposal| {
                proposal
                    .changes
                    .iter()
                    .all(|change| checker.section.scantling(change.item).material == &change.material)
            };
            passes.then(|| trial.proposal(items))?.filter(same_grades)
        })
    })
}

/// Leaves the trial at the first of `profiles` that passes, if one does.
///
/// Working out the hull girder costs more than most checks, so candidates are sifted with it held fixed, first as it is
/// and then as the first find makes it. Only those that get through are checked with their own.
fn lightest_of(trial: &mut Trial, items: &[Item], profiles: &[Profile]) -> bool {
    // A failed modulus check tells roughly how much is needed, which rules out most of a long list unchecked.
    const GUIDE_SLACK: f64 = 0.85;
    let guide = |profile: Profile| profile.shape(3.0).on_plate(800.0, 15.0).least_modulus();
    let (mut found, mut least) = (None, 0f64);
    for _ in 0..2 {
        let girder = trial.checker.net50();
        let mut candidates = profiles[..found.unwrap_or(profiles.len())].iter();
        found = candidates
            .position(|&profile| {
                let passes = guide(profile) >= least
                    && trial.passes_with(items, Size::Profile(profile), None, girder)
                    && trial.passes(None);
                if let Some(utilisation) = trial.modulus_shortfall.take() {
                    least = least.max(GUIDE_SLACK * utilisation * guide(profile));
                }
                passes
            })
            .or(found);
        let Some(index) = found else { return false };
        trial.passes_with(items, Size::Profile(profiles[index]), None, None);
    }
    true
}
