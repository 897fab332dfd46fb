//! What the yard can build, as the `sizing` statement says.

use super::Material;
use crate::profile::{Form, Profile};

#[derive(Clone, Debug, PartialEq)]
pub struct Limits {
    /// The most that sizing lets a check use.
    pub utilisation: f64,
    pub most_profiles: Option<usize>,
    /// mm
    pub thickness_step: Option<f64>,
    pub choose_grades: bool,
    pub choose_spacing: bool,
    /// mm. Empty when none are listed.
    pub plates: Vec<f64>,
    /// With `forms`, the profiles in stock. Both are empty when none are listed.
    pub profiles: Vec<Profile>,
    /// Those whose whole built-in range is in stock.
    pub forms: Vec<Form>,
    /// For a tonne.
    pub prices: Vec<(Material, f64)>,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            utilisation: 1.0,
            most_profiles: None,
            thickness_step: None,
            choose_grades: false,
            choose_spacing: false,
            plates: Vec::new(),
            profiles: Vec::new(),
            forms: Vec::new(),
            prices: Vec::new(),
        }
    }
}

impl Limits {
    /// A grade with no price costs as much as the dearest of its strength, or else of all. With no prices, 1.
    pub fn price(&self, grade: &Material) -> f64 {
        let dearest = |is_alike: &dyn Fn(&Material) -> bool| {
            self.prices.iter().filter(|(other, _)| is_alike(other)).map(|&(_, price)| price).reduce(f64::max)
        };
        let own = dearest(&|other| other.name == grade.name);
        own.or_else(|| dearest(&|other| other.yield_stress == grade.yield_stress)).or(dearest(&|_| true)).unwrap_or(1.0)
    }
}
