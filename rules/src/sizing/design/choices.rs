//! The sizes that a family can be given.

use std::sync::{Arc, OnceLock};

use scantling_hull::model::{Limits, Size};
use scantling_hull::profile::{Form, Profile};

use crate::sizing::{PLATE_STEP, stock};

/// mm, of the plates that are taken to be in stock unless others are listed.
const PLATES: [f64; 2] = [5.0, 100.0];
/// mm by which the two thicknesses of a corrugation may grow.
const CORRUGATION_GROWTH: f64 = 25.0;
/// A list of up to so many is tried in full, with no short cuts.
pub const SHORT_LIST: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    pub size: Size,
    /// mm, for a corrugation whose web has a thickness of its own.
    pub web: Option<f64>,
    /// In proportion to its weight: a thickness or an area.
    pub measure: f64,
    /// Modulus and inertia on a typical plate. They only rank profiles, and enter no check.
    pub guides: [f64; 2],
}

/// Lightest first.
pub type Stock = Arc<[Choice]>;

impl Choice {
    pub fn of(size: Size, web: Option<f64>) -> Choice {
        match size {
            Size::Plate(own) => Choice { size, web, measure: own.midpoint(web.unwrap_or(own)), guides: [0.0; 2] },
            Size::Profile(profile) => {
                let beam = profile.shape(3.0).on_plate(800.0, 16.0);
                Choice { size, web, measure: profile.shape(0.0).area, guides: [beam.least_modulus(), beam.inertia] }
            }
        }
    }
}

pub fn sorted(choices: impl IntoIterator<Item = Choice>) -> Stock {
    let mut choices: Vec<Choice> = choices.into_iter().collect();
    choices.sort_by(|a, b| a.measure.total_cmp(&b.measure));
    choices.dedup();
    choices.into()
}

/// The yard's stock. Each list is made when it is first needed.
pub struct Yard<'a> {
    limits: &'a Limits,
    pub plates: Stock,
    by_form: [OnceLock<Stock>; 5],
    all: OnceLock<Stock>,
}

impl<'a> Yard<'a> {
    pub fn new(limits: &'a Limits) -> Yard<'a> {
        let usual = || stock::steps(PLATES[0], PLATES[1], PLATE_STEP).collect();
        let plates: Vec<f64> = if limits.plates.is_empty() { usual() } else { limits.plates.clone() };
        let plates = sorted(plates.into_iter().map(|thickness| Choice::of(Size::Plate(thickness), None)));
        Yard { limits, plates, by_form: Default::default(), all: OnceLock::new() }
    }

    pub fn lists_profiles(&self) -> bool {
        !self.limits.profiles.is_empty() || !self.limits.forms.is_empty()
    }

    pub fn of_form(&self, form: Form) -> Stock {
        let make = || {
            let whole_range = !self.lists_profiles() || self.limits.forms.contains(&form);
            let range: &[Profile] = if whole_range { stock::of_form(form) } else { &[] };
            let listed = self.limits.profiles.iter().filter(|profile| profile.form == form);
            sorted(range.iter().chain(listed).map(|&profile| Choice::of(Size::Profile(profile), None)))
        };
        self.by_form[form as usize].get_or_init(make).clone()
    }

    /// Unless they are asked for, built-up angles are left out: the tee of the same plates serves as well.
    pub fn profiles(&self) -> Stock {
        let forms = [Form::Bulb, Form::RolledAngle, Form::Flat, Form::Tee, Form::BuiltAngle].into_iter();
        let forms = forms.filter(|&form| form != Form::BuiltAngle || self.lists_profiles());
        self.all.get_or_init(|| sorted(forms.flat_map(|form| self.of_form(form).to_vec()))).clone()
    }

    /// Each pair of flange and web that is no thinner than this one.
    pub fn corrugations(&self, flange: f64, web: f64) -> Stock {
        let from = |own: f64| {
            let thicker = self.plates.iter().map(|plate| plate.measure);
            [own].into_iter().chain(thicker.filter(move |&other| other > own && other <= own + CORRUGATION_GROWTH))
        };
        sorted(from(flange).flat_map(|flange| from(web).map(move |web| Choice::of(Size::Plate(flange), Some(web)))))
    }
}
