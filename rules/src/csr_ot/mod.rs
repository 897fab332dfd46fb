//! CSR for Double Hull Oil Tankers: the text of January 2006, with its changes up to July 2012.
//!
//! A clause such as `7/3.2.2` is Section 7, paragraph 3.2.2. To add a rule, write its file in `rules/` and list it here.

mod buckling;
mod collapse;
mod context;
mod corrosion;
mod loads;
mod material;
mod outline;
mod plating;
mod pressures;
mod stiffening;
#[cfg(test)]
mod worked;
mod zones;

use scantling_hull::schema::Edition;

use crate::check::Outcome;
use crate::edition::{Book, ShipEntry};
use crate::member::Member;
use crate::rule::Rule;
use crate::trace::Trace;
pub(crate) use collapse::as_built as collapse_as_built;
use context::Context;

pub(crate) static BOOK: Book = Book {
    ship_rules: SHIP_RULES,
    section_rules: || SECTION_RULES.iter().map(|entry| &entry.rule).collect(),
    prepare: context::prepare,
};

/// The fields that most rules leave alone.
const RULE: Rule = Rule::of(Some(Edition::CsrOt));

struct Entry {
    rule: Rule,
    /// `None` where the rule does not apply to the member.
    judge: fn(&Context, Member, &mut Trace) -> Option<Outcome>,
}

macro_rules! rules {
    (ship: $($of_ship:ident),+; section: $($of_section:ident),+ $(,)?) => {
        static SHIP_RULES: &[&ShipEntry] = &[$(&rules::$of_ship::ENTRY),+];
        static SECTION_RULES: &[&Entry] = &[$(&rules::$of_section::ENTRY),+];
    };
}

mod rules;

rules! {
    ship: proportions, still_water_moment;
    section:
    hull_girder_inertia, hull_girder_modulus,
    plate_thickness, minimum_thickness, quay_zone, adjoining_thickness, stiffener_modulus, stiffener_shear, slenderness,
    plate_buckling, stiffener_buckling, steel_grade, strake_width, keel_width, bilge_support,
}
