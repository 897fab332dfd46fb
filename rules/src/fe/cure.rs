//! Sizes and grades that answer a failed check of FE results.
//!
//! The stresses belong to the model, so only a stronger steel cures anything without a new run.

use scantling_hull::fe::ZoneKind;
use scantling_hull::model::{GRADES, Item, Size};
use scantling_hull::profile::{Form, Profile};
use scantling_hull::schema::{Field, ProfilePart, THICKNESS, Toughness};

use super::agreement;
use crate::check::{Check, Status};
use crate::checker::Checker;
use crate::member::Member;
use crate::rule::Aim;
use crate::sizing::Change;

/// mm
const STEP: f64 = 0.5;
/// No more than this share is added: beyond it the model's stresses say little.
const MOST_GROWTH: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assurance {
    /// The model stays as it is, and the check passes.
    Holds,
    /// The check passes with the stresses as they are, but the model no longer has the design's size.
    PassesUntilRerun,
    /// It would pass if the elements kept their forces. The failure stands until the model shows otherwise.
    Estimate,
    /// It is the size that the model has.
    AsModelled,
}

impl Assurance {
    /// What to say of a size, as in "14 AH36".
    pub fn advice(self, size: &str) -> String {
        match self {
            Assurance::Holds => format!("Use {size}, which needs no new FE run"),
            Assurance::PassesUntilRerun => format!("Use {size}, and run the FE model again"),
            Assurance::Estimate => format!("Try {size}: an estimate, which fails until a new FE run confirms it"),
            Assurance::AsModelled => format!("Use {size}, as the FE model has it"),
        }
    }

    pub fn keeps_the_model(self) -> bool {
        matches!(self, Assurance::Holds | Assurance::AsModelled)
    }
}

impl Checker {
    /// The surest first. None for a check that does not fail, or that no size bears on.
    pub fn fe_cures(&self, failed: &Check) -> Vec<(Change, Assurance)> {
        let item = failed.member.concerns(&self.section).filter(|_| matches!(failed.member, Member::Fe(_)));
        let Some(search) =
            item.filter(|_| failed.status() == Status::Fail).map(|item| Search { checker: self, failed, item })
        else {
            return Vec::new();
        };
        let found = match failed.rule.aim {
            _ if failed.rule.id == agreement::ID => vec![search.as_modelled().zip(Some(Assurance::AsModelled))],
            Aim::Size => {
                let thicker = search.thicker().zip(Some(Assurance::PassesUntilRerun));
                vec![
                    search.stronger().zip(Some(Assurance::Holds)),
                    thicker.or_else(|| search.estimate().zip(Some(Assurance::Estimate))),
                ]
            }
            _ => Vec::new(),
        };
        found.into_iter().flatten().collect()
    }
}

struct Search<'a> {
    checker: &'a Checker,
    failed: &'a Check,
    item: Item,
}

impl Search<'_> {
    fn now(&self) -> Change {
        Change::none(&self.checker.section, self.item)
    }

    fn passes_with(&self, change: &Change) -> bool {
        let mut trial = self.checker.clone();
        change.apply(&mut trial.section);
        trial.explain(self.failed.member, self.failed.rule.id).is_some_and(|found| found.check.status() == Status::Pass)
    }

    /// Whether the failure lies in a profile's flange.
    fn is_in_flange(&self) -> bool {
        let (Member::Fe(member), fe) = (self.failed.member, &self.checker.section.fe) else { return false };
        let of_zone = member
            .zone(fe)
            .is_some_and(|zone| fe[zone].part == ProfilePart::Flange || matches!(fe[zone].kind, ZoneKind::Strut(_)));
        let is_rod = self.failed.row(Some(&self.checker.section)).is_some_and(|row| row.axial().is_some());
        (of_zone || is_rod) && self.now().size.profile().is_some_and(|profile| profile.flange_thickness > 0.0)
    }

    /// mm, of the part that fails.
    fn thickness(&self) -> f64 {
        let size = self.now().size;
        size.profile().filter(|_| self.is_in_flange()).map_or(size.thickness(), |profile| profile.flange_thickness)
    }

    /// `None` for a rolled profile, which comes only in its stock sizes.
    fn thickened(&self, added: f64) -> Option<Change> {
        let (now, thickness) = (self.now(), self.thickness() + added);
        let size = match now.size {
            _ if !THICKNESS.admits(thickness) => return None,
            Size::Plate(_) => Size::Plate(thickness),
            Size::Profile(profile) if matches!(profile.form, Form::Bulb | Form::RolledAngle) => return None,
            Size::Profile(profile) if self.is_in_flange() => {
                Size::Profile(Profile { flange_thickness: thickness, ..profile })
            }
            Size::Profile(profile) => Size::Profile(Profile { web_thickness: thickness, ..profile }),
        };
        Some(Change { size, web: now.web.map(|web| web + added), ..now })
    }

    fn steps(&self) -> impl Iterator<Item = Change> {
        (1..=(MOST_GROWTH * self.thickness() / STEP) as u32).map_while(|step| self.thickened(STEP * f64::from(step)))
    }

    fn stronger(&self) -> Option<Change> {
        let now = self.now();
        // AH serves for B.
        let toughness = now.material.toughness.filter(|&own| own != Toughness::B);
        let grades = GRADES
            .iter()
            .filter(|grade| grade.yield_stress > now.material.yield_stress && grade.toughness >= toughness);
        grades.map(|grade| Change { material: grade.clone(), ..now.clone() }).find(|change| self.passes_with(change))
    }

    fn thicker(&self) -> Option<Change> {
        self.steps().last().filter(|most| self.passes_with(most))?;
        self.steps().find(|change| self.passes_with(change))
    }

    /// `None` once the design differs from the model, since it has then been thickened already.
    fn estimate(&self) -> Option<Change> {
        let agreement = self.checker.explain(self.failed.member, agreement::ID)?.check;
        let size = self.checker.section.scantling(self.item).source.size.span;
        let differs = agreement.status() == Status::Fail || agreement.gap().is_some_and(|gap| gap.span == Some(size));
        let verdict = self.failed.verdict().filter(|verdict| verdict.words.is_none() && !differs)?;
        let Member::Fe(member) = self.failed.member else { return None };
        let (section, fe) = (&self.checker.section, &self.checker.section.fe);
        // At an opening the model may be thinner than the web.
        let row =
            self.failed.row(Some(section)).filter(|_| member.zone(fe).is_some_and(|zone| fe[zone].opening().is_none()));
        let modelled = row.and_then(|row| row.get(Field::Thickness)).unwrap_or(self.thickness());
        let added = STEP * ((verdict.utilisation - 1.0) * modelled / STEP).ceil();
        self.thickened(added).filter(|_| added <= MOST_GROWTH * self.thickness())
    }

    fn as_modelled(&self) -> Option<Change> {
        let verdict = self.failed.verdict().filter(|verdict| verdict.unit == "mm")?;
        let added = ((verdict.offered - verdict.required) / STEP).round() * STEP;
        let thicker = self.thickened(added)?;
        let web_alone = Change { web: thicker.web, ..self.now() };
        let flange_alone = Change { web: self.now().web, ..thicker.clone() };
        [flange_alone, web_alone, thicker].into_iter().find(|change| self.passes_with(change))
    }
}
