//! From what a source says of a material to a grade.

use scantling_hull::model::{GRADES, Material, STEEL_MODULUS};
use scantling_hull::schema::{Toughness, Words};
use scantling_hull::wording::trimmed;

use super::notes::{Kind, Notes};

/// N/mm2. Yield stresses this near are the same.
const SAME_YIELD: f64 = 1.0;
/// Exporters give steel 200,000 to 210,000 N/mm2.
const MODULUS_SPREAD: f64 = 0.03;

#[derive(Clone, PartialEq)]
pub struct Steel {
    /// A built-in grade, or a word that a `material` statement must define.
    pub name: String,
    pub yield_stress: Option<f64>,
    pub modulus: Option<f64>,
    pub toughness: Option<Toughness>,
}

/// What the source says. Stresses are in N/mm2.
#[derive(Clone, Copy, Default)]
pub struct Stated<'a> {
    pub name: &'a str,
    pub grade: &'a str,
    pub yield_stress: Option<f64>,
    pub modulus: Option<f64>,
}

/// `AH36`, `A36`, `NV A-36` and `Grade A` are all ways to write one.
fn grade_written(text: &str) -> Option<&'static Material> {
    let plain: String = text.to_uppercase().chars().filter(char::is_ascii_alphanumeric).collect();
    let mut bare = ["", "GRADE", "NV", "VL", "LR", "AB", "BV", "KR"].iter().filter_map(|mark| plain.strip_prefix(mark));
    bare.find_map(|word| {
        let with_h = word.split_at_checked(1).map(|(letter, strength)| format!("{letter}H{strength}"));
        Material::built_in(word).or_else(|| Material::built_in(&with_h?))
    })
}

/// `MS` and `HT36` tell a strength, but no toughness.
fn strength_written(text: &str) -> Option<f64> {
    let text = text.to_uppercase();
    let grade = if text == "MS" { "A".to_owned() } else { format!("AH{}", text.strip_prefix("HT")?.trim()) };
    Material::built_in(&grade).map(|grade| grade.yield_stress)
}

impl Steel {
    pub fn of(stated: Stated, notes: &mut Notes) -> Steel {
        let Stated { name, yield_stress, .. } = stated;
        let modulus = stated.modulus.filter(|modulus| (modulus / STEEL_MODULUS - 1.0).abs() > MODULUS_SPREAD);
        let written = grade_written(stated.grade).or_else(|| grade_written(name));
        let yield_stress = yield_stress.or(written.map(|grade| grade.yield_stress)).or_else(|| strength_written(name));
        let fits = |grade: &&Material| {
            modulus.is_none() && yield_stress.is_some_and(|own| (own - grade.yield_stress).abs() <= SAME_YIELD)
        };
        if written.is_some_and(|grade| !fits(&grade)) && modulus.is_none() {
            notes.about(Kind::Inferred, "Where grade and yield stress disagree, the yield stress is taken", name);
        }
        let Some(grade) = written.filter(fits).or_else(|| GRADES.iter().find(fits)) else {
            return Steel::own(stated, yield_stress, modulus, notes);
        };
        if written != Some(grade) {
            let text = "Steels with no toughness grade get the lowest of their strength";
            notes.about(Kind::Inferred, text, format!("{name} as {}", grade.name));
        }
        if stated.modulus.is_some_and(|modulus| (modulus - STEEL_MODULUS).abs() > 1.0) {
            notes.about(Kind::Inferred, "The rules' Young's modulus replaces that of", name);
        }
        Steel { name: grade.name.to_string(), yield_stress: None, modulus: None, toughness: None }
    }

    fn own(stated: Stated, yield_stress: Option<f64>, modulus: Option<f64>, notes: &mut Notes) -> Steel {
        let word: String = stated.name.chars().filter(|own| own.is_ascii_alphanumeric() || *own == '_').collect();
        // The same name with other values must not become the same material.
        let values = [yield_stress, modulus].into_iter().flatten().map(|value| trimmed(value, 0));
        let mut parts: Vec<String> = [word.clone()].into_iter().chain(values.filter(|v| !word.contains(v))).collect();
        parts.retain(|part| !part.is_empty());
        let name = parts.join("_");
        let is_usable = name.starts_with(|first: char| first.is_ascii_uppercase())
            && name.len() > 3
            && Material::built_in(&name).is_none()
            && scantling_hull::units::find(&name).is_none();
        let name = if is_usable { name } else { format!("steel_{}", if name.is_empty() { "unknown" } else { &name }) };
        if yield_stress.is_none() {
            notes.about(Kind::Missing, "The `yield` of each `material` that is no known grade", &name);
        }
        Steel { name, yield_stress, modulus, toughness: Toughness::from_word(stated.grade) }
    }

    pub fn is_built_in(&self) -> bool {
        Material::built_in(&self.name).is_some()
    }
}
