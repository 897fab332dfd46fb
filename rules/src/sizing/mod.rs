//! Finds sizes that pass, by running the rules on trial sizes. It holds no formula of its own.
//!
//! Items that are sized together get one size, as those that share a `let` must.

mod corrugation;
mod design;
mod hull_girder;
mod primary;
mod rehearsal;
pub mod stock;
mod trial;

use scantling_hull::model::{Duty, Item, Material, Section, Size, StrakeId};
use scantling_hull::profile::{Form, Profile};
use scantling_hull::schema::THICKNESS;

use crate::check::{Check, Status};
use crate::checker::Checker;
use crate::member::Member;
use crate::rule::Aim;
pub use corrugation::own_web;
pub use design::{Brief, Goal, Governs, Progress, Sizing, lower_bound, size_ship};
pub use hull_girder::{GirderCure, cures as hull_girder_cures};
pub use rehearsal::{is_in_fe_model, still_pass, worst_failure};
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
    /// mm, of a corrugation whose web has a thickness of its own.
    pub web: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    /// Never empty.
    pub changes: Vec<Change>,
    /// t/m that it adds.
    pub steel: f64,
}

impl Change {
    /// The item as it is.
    pub fn none(section: &Section, item: Item) -> Change {
        let (own, web) = (section.scantling(item), own_web(section, item).map(|(thickness, _)| thickness));
        Change { item, size: own.size, material: own.material.clone(), web }
    }

    pub fn apply(&self, section: &mut Section) {
        section.resize(self.item, self.size, &self.material);
        self.web.into_iter().for_each(|web| corrugation::set_web(section, self.item, web));
    }
}

fn trial<'a>(checker: &'a Checker, items: &[Item]) -> Option<(Trial<'a>, Size)> {
    let members: Vec<Member> = items.iter().flat_map(|&item| Member::of_item(&checker.section, item)).collect();
    checker.net50()?;
    Some((Trial::watching(checker, &members), checker.section.scantling(*items.first()?).size))
}

/// Whether it fails, in a way that its member's size or grade may cure. A floor is as deep as the section makes it.
pub fn is_curable(section: &Section, check: &Check) -> bool {
    let is_plate = || check.member.item(section).is_some_and(|item| section.scantling(item).size.profile().is_none());
    check.status() == Status::Fail
        && check.rule.aim != Aim::Arrangement
        && !(check.rule.id == "primary-depth" && is_plate())
}

fn is_primary(checker: &Checker, items: &[Item]) -> bool {
    items
        .iter()
        .any(|&item| matches!(item, Item::Part(part) if matches!(checker.section[part].duty, Duty::Primary { .. })))
}

/// Those above `from`.
fn thicknesses(from: f64) -> impl Iterator<Item = f64> {
    let steps = (from / PLATE_STEP).floor() as u32 + 1..=(THICKNESS.max / PLATE_STEP) as u32;
    steps.map(|step| PLATE_STEP * f64::from(step))
}

fn plates(from: f64) -> impl Iterator<Item = Size> {
    thicknesses(from).map(Size::Plate)
}

/// The lightest size with which the items pass all their own checks, in a tougher grade if that size needs one. A plate
/// is never made thinner. A profile keeps its form if any of that form passes, and is otherwise a tee. A primary member
/// grows from what it is.
pub fn cure(checker: &Checker, items: &[Item]) -> Option<Proposal> {
    let (mut trial, size) = trial(checker, items)?;
    let found = trial.passes_with(items, size, None, None)
        || match size {
            Size::Plate(thickness) => match items.iter().find_map(|&item| own_web(&checker.section, item)) {
                Some((web, _)) => corrugation::thicken(&mut trial, items, thickness, web),
                None => plates(thickness).any(|size| trial.passes_with(items, size, None, None)),
            },
            Size::Profile(profile) if is_primary(checker, items) => primary::grow(&mut trial, items, profile),
            Size::Profile(profile) => {
                let mut search = |form| lightest_of(&mut trial, items, stock::of_form(form));
                search(profile.form) || (profile.form != Form::Tee && search(Form::Tee))
            }
        };
    trial.proposal(items).filter(|_| found)
}

/// The lightest profile of another form with which the items pass, if one is lighter than `rival`.
pub fn other_form(checker: &Checker, items: &[Item], rival: Option<Profile>) -> Option<Proposal> {
    let (mut trial, size) = trial(checker, items).filter(|_| !is_primary(checker, items))?;
    let (own, mut rival, mut best) = (size.profile()?.form, rival, None);
    for form in [Form::Bulb, Form::RolledAngle, Form::Flat, Form::Tee].into_iter().filter(|&form| form != own) {
        if lightest_of(&mut trial, items, stock::lighter_than(form, rival)) {
            (rival, best) = (trial.checker.section.scantling(items[0]).size.profile(), trial.proposal(items));
        }
    }
    best
}

/// The next heavier profile of the same form with which the items of each section pass.
pub fn next_profile(sections: &[(&Checker, Vec<Item>)], after: Profile) -> Option<Profile> {
    let trials = sections.iter().map(|(checker, items)| Some((trial(checker, items)?.0, items, checker.net50())));
    let mut trials: Vec<_> = trials.collect::<Option<_>>()?;
    let area = |profile: &Profile| profile.shape(0.0).area;
    stock::of_form(after.form).iter().copied().skip_while(|profile| area(profile) <= area(&after)).find(|&profile| {
        let size = Size::Profile(profile);
        let failed =
            trials.iter_mut().position(|(trial, items, girder)| !trial.passes_with(items, size, None, *girder));
        // What stopped this profile is likely to stop the next.
        failed.map(|failed| trials.swap(0, failed)).is_none() && trials.iter_mut().all(|(trial, ..)| trial.passes(None))
    })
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
            Size::Profile(own) => stock::lighter_than(own.form, Some(own)).iter().copied().map(Size::Profile).collect(),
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
