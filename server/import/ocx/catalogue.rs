//! The materials, bar sections and hole shapes that a model's parts refer to.

use std::collections::HashMap;

use scantling_hull::model::STEEL_DENSITY;
use scantling_hull::profile::{Form, Profile};
use scantling_hull::units::{MM, N_PER_MM2};

use super::units::Units;
use super::xml::Element;
use crate::import::notes::{Kind, Notes};
use crate::import::outline::rounded;
use crate::import::steel::{Stated, Steel};

/// A weight this near to a reading's confirms it. The two readings of a height differ by 1% or more.
const SAME_WEIGHT: f64 = 0.002;
/// mm. Deeper angles are welded.
const DEEPEST_ROLLED: f64 = 500.0;
/// They all stay in memory.
const MOST_ENTRIES: usize = 100_000;

/// An entry's place in the catalogue.
pub type Entry = usize;

#[derive(Default)]
pub struct Catalogue {
    entries: Vec<Element>,
    /// By kind of entry, attribute and value.
    index: HashMap<(Shelf, &'static str, String), Entry>,
    /// For each flanged bar, how many stiffeners' weights say that its height includes the flange, and how many not.
    votes: HashMap<Entry, [usize; 2]>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Shelf {
    Materials,
    Bars,
    Holes,
}

/// Each attribute of an entry, and that of a reference which names it. GUIDs come second, as exporters repeat them.
const KEYS: [(&str, &str); 3] = [("id", "localRef"), ("GUIDRef", "GUIDRef"), ("name", "name")];

fn key(shelf: Shelf, attribute: &'static str, value: &str) -> (Shelf, &'static str, String) {
    (
        shelf,
        attribute,
        if attribute == "GUIDRef" { value.trim_matches(['{', '}']).to_lowercase() } else { value.into() },
    )
}

impl Catalogue {
    pub fn add(&mut self, shelf: Shelf, entry: Element) -> Result<(), String> {
        if self.entries.len() == MOST_ENTRIES {
            return Err(format!("its catalogues have more than {MOST_ENTRIES} entries"));
        }
        for (attribute, _) in KEYS.into_iter().filter(|(attribute, _)| !entry.text(attribute).is_empty()) {
            self.index.entry(key(shelf, attribute, entry.text(attribute))).or_insert(self.entries.len());
        }
        self.entries.push(entry);
        Ok(())
    }

    pub fn find(&self, shelf: Shelf, reference: Option<&Element>) -> Option<Entry> {
        let reference = reference?;
        KEYS.iter().find_map(|(own, naming)| self.index.get(&key(shelf, own, reference.text(naming)))).copied()
    }

    pub fn entry(&self, entry: Entry) -> &Element {
        &self.entries[entry]
    }

    pub fn steel(&self, reference: Option<&Element>, units: &Units, notes: &mut Notes) -> Steel {
        let Some(material) = self.find(Shelf::Materials, reference).map(|entry| self.entry(entry)) else {
            return Steel::of(
                Stated { name: reference.map_or("", |own| own.text("name")), ..Stated::default() },
                notes,
            );
        };
        let stress = |name| units.positive(material, name, N_PER_MM2);
        let (name, grade) = (material.label(), material.text("grade"));
        Steel::of(
            Stated { name: &name, grade, yield_stress: stress("YieldStress"), modulus: stress("YoungsModulus") },
            notes,
        )
    }

    /// Exporters disagree on whether a height includes the flange. A stiffener's weight tells.
    pub fn weigh(&mut self, bar: Entry, tonnes_per_metre: f64, units: &Units) {
        let Some([height, web, breadth, flange]) = self.shape(bar).and_then(|shape| flanged(shape, units).ok()) else {
            return;
        };
        let area = tonnes_per_metre / STEEL_DENSITY * 1e6;
        let fits =
            [height - flange, height].map(|own| ((own * web + breadth * flange) / area - 1.0).abs() <= SAME_WEIGHT);
        let votes = self.votes.entry(bar).or_default();
        *votes = [0, 1].map(|reading| votes[reading] + usize::from(fits[reading]));
    }

    fn shape(&self, bar: Entry) -> Option<&Element> {
        self.entry(bar).children.iter().find(|child| !["Description", "CustomProperties"].contains(&&*child.name))
    }

    /// The error says why the format has no such profile. `by_napa` is for that exporter's way with tees.
    pub fn profile(&self, bar: Entry, units: &Units, by_napa: bool, notes: &mut Notes) -> Result<Profile, String> {
        let name = self.entry(bar).label();
        let shape = self.shape(bar).ok_or_else(|| self.entry(bar).fault("has no shape"))?;
        let form = match shape.name.as_str() {
            "FlatBar" => return Ok(Profile::flat(size(shape, "Height", units)?, size(shape, "Width", units)?)),
            "BulbFlat" => {
                let flat = Profile::flat(size(shape, "Height", units)?, size(shape, "WebThickness", units)?);
                let bulb = Profile { form: Form::Bulb, ..flat };
                if !Profile::bulbs().any(|known| known == bulb) {
                    notes.about(Kind::Missing, "A size from the HP catalogue in place of", bulb.to_string());
                }
                return Ok(bulb);
            }
            "TBar" => Form::Tee,
            "LBar" if !name.contains('+') && size(shape, "Height", units)? <= DEEPEST_ROLLED => Form::RolledAngle,
            "LBar" => Form::BuiltAngle,
            "LBarOF" | "LBarOW" => {
                notes.about(Kind::LeftOut, "The overshoot of these welded angles", &name);
                Form::BuiltAngle
            }
            other => return Err(format!("a section has no profile like `{other}`")),
        };
        let [height, web, breadth, flange] = flanged(shape, units)?;
        let [with_flange, without] = self.votes.get(&bar).copied().unwrap_or_default();
        let named = name.split(|own: char| !own.is_ascii_digit()).find_map(|digits| digits.parse::<f64>().ok());
        let is_web_alone = if with_flange != without {
            without > with_flange
        } else if named == Some(height + flange) {
            true
        } else {
            let by_habit = by_napa && form == Form::Tee;
            let reading = if by_habit { "to be the web's alone, as NAPA gives it" } else { "to include the flange" };
            notes.about(Kind::Inferred, format!("No weight confirms these heights, which are taken {reading}"), &name);
            by_habit
        };
        Ok(Profile::flanged(form, [if is_web_alone { height } else { height - flange }, web], [breadth, flange]))
    }
}

fn size(shape: &Element, name: &str, units: &Units) -> Result<f64, String> {
    Ok(rounded(units.quantity(shape.needed(name)?, MM)?, 0.01))
}

fn flanged(shape: &Element, units: &Units) -> Result<[f64; 4], String> {
    let size = |name| size(shape, name, units);
    Ok([size("Height")?, size("WebThickness")?, size("Width")?, size("FlangeThickness")?])
}
