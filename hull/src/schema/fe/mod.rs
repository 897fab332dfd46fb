//! Statements that name the results of a finite element model, and tie its elements to members.

mod words;
mod zones;

use super::Fallback::{Derived, Flag, Required, Word};
use super::*;
use crate::units::{KN, M, MM};
pub use words::*;
pub use zones::*;

const SX_RUNS: Property = property(
    "sx_runs",
    Type::Choice(StressAxis::CHOICES),
    Derived("that of the `fe_model`; else the checks that need it ask for it"),
    "Which way the elements' x axis runs.",
);

pub static FE_MODEL: Statement = Statement {
    keyword: "fe_model",
    help: "The results of a finite element model that was solved elsewhere. A section that is `based_on` this one does not \
           inherit them.",
    example: "fe_model tanks {\n  table = \"stresses.csv\"\n  sign = tension_positive\n  load_case \"sea*\", loads dynamic\n  \
              elements DECK, on deck\n}",
    properties: &[
        property(
            "table",
            Type::Text,
            Fallback::None,
            "A CSV, TSV or xlsx file with one row for each element and load case. Its path starts from this file's folder.",
        ),
        property("sheet", Type::Label, Derived("the only one that holds a table"), "The sheet of a workbook."),
        property("mesh", Type::Choice(Mesh::CHOICES), Word("coarse"), "The kind of model, which decides the limits."),
        property(
            "sign",
            Type::Choice(Sign::CHOICES),
            Derived("required, if there are any stresses"),
            "The sign of the normal stresses, in the table and where they are typed.",
        ),
        SX_RUNS,
        property(
            "frame_at",
            number(M, -650.0, 650.0),
            Derived("each row of elements is taken to load a whole panel"),
            "The model's `x` at any one web frame, which groups the elements into plate panels. Not for CSR-OT.",
        ),
        property(
            "orthotropic",
            Type::Flag,
            Flag(false),
            "For CSR-BC: whether orthotropic elements stand for stiffened plating.",
        ),
        property(
            "stress_unit",
            Type::Choice(StressUnit::CHOICES),
            Derived("required, unless the headers give it"),
            "The unit of the stress columns whose headers give none.",
        ),
        property("position_unit", Type::Choice(LengthUnit::CHOICES), Word("m"), "The same for `x`, `y` and `z`."),
        property(
            "size_unit",
            Type::Choice(LengthUnit::CHOICES),
            Word("mm"),
            "The same for sides and thicknesses. Areas are in its square.",
        ),
        property(
            "decimal",
            Type::Choice(Decimal::CHOICES),
            Derived("as the table shows, if it does"),
            "The table's decimal mark.",
        ),
        property(
            "encoding",
            Type::Text,
            Derived("UTF-8 or UTF-16, else Windows-1252"),
            "The code page of a text table, such as `\"shift_jis\"`, `\"euc-kr\"`, `\"gbk\"` or `\"windows-1251\"`.",
        ),
    ],
    children: &[
        &COLUMNS,
        &LOAD_CASE,
        &ELEMENTS,
        &IGNORE,
        &WEB_OPENING,
        &CORRUGATIONS,
        &STRUT,
        &BRACKET_TOE,
        &HEEL,
        &SNIPED_STIFFENER,
        &SHEAR_ADJUSTMENT,
        &DEFLECTION,
        &BUCKLING_PROGRAM,
    ],
    block: true,
    ..PLAIN
};

/// A property for each field from the `first` on.
const fn fields<const N: usize>(first: usize, typed: bool) -> [Property; N] {
    let mut properties = [SX_RUNS; N];
    let mut index = 0;
    while index < N {
        let Choice { word, help } = Field::CHOICES[first + index];
        properties[index] = match Field::ALL[first + index].measure() {
            Some(measure) if typed => property(word, Type::Number(measure), Fallback::None, help),
            _ => property(word, Type::Label, Derived("the column of this name, or of a usual one"), help),
        };
        index += 1;
    }
    properties
}

pub static COLUMNS: Statement = Statement {
    keyword: "columns",
    help: "The headers of the table's columns, where they are not the usual ones. Leave their units out.",
    example: "columns {\n  element = \"Elm\"\n  sx = \"Normal X mid\"\n}",
    name: Naming::None,
    properties: &fields::<{ Field::ALL.len() }>(0, false),
    block: true,
    ..PLAIN
};

pub static STRESS: Statement = Statement {
    keyword: "stress",
    help: "One element in one load case, typed in place of a row of the table. Its name is the element's number.",
    example: "stress 4711, case B1, sx -120, sy 35, txy 60, thickness 12.5",
    properties: &{
        // The statement that holds it stands for its group.
        let mut properties = fields::<{ Field::ALL.len() - 2 }>(2, true);
        properties[0] = property("case", Type::Label, Required, Field::CHOICES[Field::Case as usize].help);
        properties
    },
    repeats: true,
    ..PLAIN
};

pub static LOAD_CASE: Statement = Statement {
    keyword: "load_case",
    help: "Says what kind some load cases are. Its name lists them, with `*` for any text. One that no statement names is \
           taken as static, which is the more severe.",
    example: "load_case \"B1-*, B3-*\", loads dynamic",
    properties: &[
        property("loads", Type::Choice(Combination::CHOICES), Required, "The design load combination."),
        property(
            "alike_sides",
            Type::Flag,
            Flag(false),
            "Whether every longitudinal bulkhead between cargo tanks has both sides full or both empty.",
        ),
    ],
    repeats: true,
    ..PLAIN
};

pub static BUCKLING_PROGRAM: Statement = Statement {
    keyword: "buckling_program",
    help: "The program that gave the `buckling` utilisations. Unless it is the rules' reference procedure, list its results \
           for their test cases.",
    example: "buckling_program \"Panel 2\" {\n  test_case 1, reference 0.82, found 0.8\n}",
    name: Naming::Optional,
    properties: &[property("is_reference", Type::Flag, Flag(false), "Whether it is the rules' reference procedure.")],
    children: &[&TEST_CASE],
    block: true,
    ..PLAIN
};

pub static TEST_CASE: Statement = Statement {
    keyword: "test_case",
    help: "One of the cases that a buckling program is verified against. The least of `found` over `reference` counts.",
    example: "test_case 1, reference 0.82, found 0.8",
    properties: &[
        property("reference", ratio(0.01, 10.0), Required, "The utilisation by the reference procedure."),
        property("found", ratio(0.01, 10.0), Required, "The utilisation by this program."),
    ],
    ..PLAIN
};

const SHEAR_FORCE: Type = number(KN, -1e6, 1e6);

pub static SHEAR_ADJUSTMENT: Statement = Statement {
    keyword: "shear_adjustment",
    help: "How one load case's hull girder shear force was brought to its target at the bulkheads of the middle tank. The \
           weight of a bulkhead makes a step in the force, so both sides are given.",
    example: "shear_adjustment B3 {\n  target = -42000 kN\n  aft_outside = 30600 kN\n  aft_inside = 30000 kN\n  \
              forward_inside = -30000 kN\n  forward_outside = -30600 kN\n}",
    properties: &[
        property(
            "target",
            SHEAR_FORCE,
            Required,
            "The force to reach at the forward bulkhead. The aft one takes its opposite.",
        ),
        property("aft_outside", SHEAR_FORCE, Required, "The force from local loads just aft of the aft bulkhead."),
        property("aft_inside", SHEAR_FORCE, Required, "The same just forward of it."),
        property("forward_inside", SHEAR_FORCE, Required, "The same just aft of the forward bulkhead."),
        property("forward_outside", SHEAR_FORCE, Required, "The same just forward of it."),
        property("aft_adjustment", SHEAR_FORCE, Fallback::None, "The force that the model adds at the aft bulkhead."),
        property("forward_adjustment", SHEAR_FORCE, Fallback::None, "The same at the forward bulkhead."),
        property(
            "only_down",
            Type::Flag,
            Flag(false),
            "Whether this is a load case whose force is adjusted only if it exceeds the target.",
        ),
        property(
            "frames",
            Type::Count { max: 100 },
            Fallback::None,
            "The number of web frames inside the middle tank.",
        ),
        property(
            "skipped_frames",
            Type::Count { max: 100 },
            Derived("none"),
            "Those of them that take no adjusting load, since their parts do not lie in one plane.",
        ),
    ],
    block: true,
    ..PLAIN
};

const DISPLACEMENT: Type = number(MM, -5000.0, 5000.0);
const FLAT: Type = number(M, 1.0, 100.0);

pub static DEFLECTION: Statement = Statement {
    keyword: "deflection",
    help: "For CSR-BC: how far the double bottom of the middle hold moves in one load case. Take the vertical displacements \
           on the centreline, at a girder or a floor.",
    example: "deflection P1, length 22.4, breadth 33, aft -12, forward -14, bottom -61",
    properties: &[
        property("length", FLAT, Required, "The length of the flat double bottom."),
        property("breadth", FLAT, Required, "Its breadth."),
        property("aft", DISPLACEMENT, Required, "The displacement at the aft bulkhead."),
        property("forward", DISPLACEMENT, Required, "The same at the forward bulkhead."),
        property(
            "bottom",
            DISPLACEMENT,
            Required,
            "The same where the bottom is furthest from the line that joins those two.",
        ),
        property(
            "at",
            ratio(0.0, 1.0),
            Fallback::Number(0.5),
            "Where that is, as a share of the way from aft to forward.",
        ),
    ],
    ..PLAIN
};
