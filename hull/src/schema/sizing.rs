//! Statements that tell `fix` and `optimize` what the yard can build.

use super::Fallback::{Derived, Flag, Number, Required};
use super::*;
use crate::units::MM;

choices! {
    /// A built-in range of profiles.
    pub enum ProfileRange {
        Flats = "flats": "Flat bars from 80 to 600 mm high.",
        Bulbs = "bulbs": "The HP catalogue.",
        RolledAngles = "rolled_angles": "Common unequal angles from 100 to 450 mm high.",
        BuiltAngles = "built_angles": "Built-up angles with webs from 150 to 1200 mm high.",
        Tees = "tees": "Built-up tees with webs from 150 to 1200 mm high.",
    }
}

pub(super) const LOCKED: Property = property(
    "locked",
    Type::Flag,
    Derived("that of the enclosing block, else `false`"),
    "Whether `fix` and `optimize` must leave its size, grade and spacing alone.",
);

pub static SIZING: Statement = Statement {
    keyword: "sizing",
    help: "What `fix` and `optimize` may choose from. No check depends on it.",
    example: "sizing {\n  utilisation = 0.97\n  most_profiles = 12\n  plates = 10, to 30, every 0.5\n  profiles = bulbs\n  \
              profile = T 500x12+150x22\n}",
    name: Naming::None,
    properties: &[
        property("utilisation", ratio(0.1, 1.0), Number(1.0), "The most that a check of size or strength may use."),
        property(
            "most_profiles",
            Type::Count { max: 1000 },
            Derived("no limit"),
            "For `optimize`: the number of different profiles among stiffeners and frames, locked ones included.",
        ),
        property(
            "thickness_step",
            number(MM, 0.0, 100.0),
            Derived("no limit"),
            "For `optimize`: the most by which neighbouring strakes of a panel, or of the shell, may differ.",
        ),
        property(
            "choose_grades",
            Type::Flag,
            Flag(false),
            "Whether `optimize` also chooses the strength of the steel.",
        ),
        property("choose_spacing", Type::Flag, Flag(false), "Whether `optimize` also respaces rows of longitudinals."),
    ],
    children: &[&PLATES, &PROFILE, &PROFILES, &PRICE],
    block: true,
    ..PLAIN
};

pub static PLATES: Statement = Statement {
    keyword: "plates",
    repeats: true,
    help: "A thickness in stock, or with `to` a run of them. With none listed, the stock is 5 to 100 mm in steps of 0.5 mm.",
    example: "plates = 10, to 30, every 0.5",
    name: Naming::None,
    value: Some(Type::Number(THICKNESS)),
    properties: &[
        property("to", Type::Number(THICKNESS), Derived("the one thickness"), "The thickest of the run."),
        property("every", number(MM, 0.1, 50.0), Number(0.5), "The step from one to the next."),
    ],
    ..PLAIN
};

pub static PROFILE: Statement = Statement {
    keyword: "profile",
    repeats: true,
    help: "A profile in stock, in any grade. With no `profile` and no `profiles`, every built-in range is in stock.",
    example: "profile = HP 320x12",
    name: Naming::None,
    value: Some(Type::Shape),
    ..PLAIN
};

pub static PROFILES: Statement = Statement {
    keyword: "profiles",
    repeats: true,
    help: "Puts a whole built-in range of profiles in stock.",
    example: "profiles = bulbs",
    name: Naming::None,
    value: Some(Type::Choice(ProfileRange::CHOICES)),
    ..PLAIN
};

pub static PRICE: Statement = Statement {
    keyword: "price",
    help: "The price of a grade. With prices, `optimize` looks for the cheapest design, and chooses only among the strengths \
           that have one. A grade with none costs as much as the dearest of its strength, or else of all.",
    example: "price AH36, per_tonne 780",
    properties: &[property("per_tonne", ratio(0.001, 1e9), Required, "In any currency, the same for all.")],
    ..PLAIN
};
