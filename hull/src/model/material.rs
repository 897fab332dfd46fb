use std::borrow::Cow;

use crate::schema::Toughness;

/// Young's modulus of hull steel, N/mm2.
pub const STEEL_MODULUS: f64 = 206_000.0;

/// t/m3
pub const STEEL_DENSITY: f64 = 7.85;

#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub name: Cow<'static, str>,
    /// N/mm2
    pub yield_stress: f64,
    /// N/mm2
    pub modulus: f64,
    pub toughness: Option<Toughness>,
}

const fn grade(name: &'static str, yield_stress: f64, toughness: Toughness) -> Material {
    Material { name: Cow::Borrowed(name), yield_stress, modulus: STEEL_MODULUS, toughness: Some(toughness) }
}

/// The built-in hull steels, by rising strength and then toughness.
pub static GRADES: [Material; 16] = [
    grade("A", 235.0, Toughness::A),
    grade("B", 235.0, Toughness::B),
    grade("D", 235.0, Toughness::D),
    grade("E", 235.0, Toughness::E),
    grade("AH32", 315.0, Toughness::A),
    grade("DH32", 315.0, Toughness::D),
    grade("EH32", 315.0, Toughness::E),
    grade("FH32", 315.0, Toughness::F),
    grade("AH36", 355.0, Toughness::A),
    grade("DH36", 355.0, Toughness::D),
    grade("EH36", 355.0, Toughness::E),
    grade("FH36", 355.0, Toughness::F),
    grade("AH40", 390.0, Toughness::A),
    grade("DH40", 390.0, Toughness::D),
    grade("EH40", 390.0, Toughness::E),
    grade("FH40", 390.0, Toughness::F),
];

impl Material {
    /// In any letter case, and with or without the space of `AH 36`.
    pub fn built_in(word: &str) -> Option<&'static Material> {
        let (letters, digits) = word.split_at_checked(2).unwrap_or((word, ""));
        let is_it = |name: &str| {
            let (own_letters, own_digits) = name.split_at_checked(2).unwrap_or((name, ""));
            own_letters.eq_ignore_ascii_case(letters) && own_digits == digits.trim_start()
        };
        GRADES.iter().find(|grade| is_it(&grade.name))
    }
}
