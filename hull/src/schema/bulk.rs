//! Statements that only a bulk carrier has.

use super::Fallback::{Flag, Number, Required};
use super::section::GAUGED;
use super::ship::OWNERS_EXTRA;
use super::sizing::LOCKED;
use super::*;
use crate::units::{M, MM, TONNE};

pub static STEEL_COILS: Statement = Statement {
    keyword: "steel_coils",
    help: "The steel coils that a hold is designed for. They lie fore and aft on wooden dunnage.",
    example: "steel_coils {\n  mass = 25 t\n  length = 1.5 m\n  diameter = 1.7 m\n  tiers = 2\n  dunnages = 3\n}",
    name: Naming::None,
    properties: &[
        property("mass", number(TONNE, 1.0, 100.0), Required, "The mass of one coil."),
        property("length", number(M, 0.3, 5.0), Required, "Its length along the ship."),
        property("diameter", number(M, 0.3, 5.0), Required, "Its diameter."),
        property("tiers", Type::Count { max: 5 }, Required, "The number of tiers."),
        property("dunnages", Type::Count { max: 20 }, Required, "The number of dunnages under one coil."),
        property(
            "key_coil",
            Type::Flag,
            Flag(true),
            "Whether a single tier is locked by a coil that rests on two others, which raises their load.",
        ),
        property(
            "dunnage_breadth",
            number(MM, 20.0, 1000.0),
            Number(100.0),
            "The breadth of one dunnage. It counts only where a panel carries a single one.",
        ),
    ],
    block: true,
    ..PLAIN
};

pub static LOWER_BRACKET: Statement = Statement {
    keyword: "lower_bracket",
    help: "The bracket at the foot of a hold's side frames. Its profile is that of frame and bracket together, level with \
           the top of the hopper.",
    example: "lower_bracket = T 800x14+150x18 AH32, length 1.1",
    name: Naming::None,
    value: Some(Type::Profile),
    properties: &[
        property("length", number(M, 0.05, 10.0), Required, "How far it runs along the frame, from the tank's corner."),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

pub static UPPER_BRACKET: Statement = Statement {
    keyword: "upper_bracket",
    help: "The bracket at the head of a hold's side frames. Its profile is that of frame and bracket together, level with \
           the bottom of the topside tank.",
    example: "upper_bracket = T 750x12+150x18 AH32, length 0.7",
    ..LOWER_BRACKET
};
