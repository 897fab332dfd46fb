//! Statements that describe transverse bulkheads and corrugations.

use super::Fallback::{Derived, Required};
use super::section::{ENDS, GAUGED, SHEAR_SPAN, SPACING, SPAN};
use super::ship::OWNERS_EXTRA;
use super::sizing::LOCKED;
use super::*;
use crate::units::{M, MM};

pub static BULKHEAD: Statement = Statement {
    keyword: "bulkhead",
    help: "The transverse bulkheads at the ends of a tank. Its strakes run across, from the tank's bottom up. It is stiffened \
           by `verticals` or `horizontals`, or has a `corrugation`.",
    example: "bulkhead end {\n  closes = cargo\n  strake A = 16 AH32, to z 10\n  strake B = 14 AH32\n  \
              verticals V = T 700x13+200x24 AH32, every 800\n}",
    properties: &[
        property(
            "closes",
            Type::CompartmentName,
            Required,
            "The tank that it closes. It is checked at both of the tank's ends.",
        ),
        property(
            "beyond",
            Type::CompartmentName,
            Derived("a tank like the one it closes"),
            "The compartment on its other side, taken to have the same shape.",
        ),
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&STRAKE, &VERTICALS, &HORIZONTALS, &CORRUGATION, &STRINGER, &REMOVE],
    block: true,
    ..PLAIN
};

const FROM: Property = property(
    "from",
    Type::Position,
    Derived("the bottom of the tank"),
    "The lowest level that they cover, as `z 2.7`.",
);
const TO: Property =
    property("to", Type::Position, Derived("the top of the tank"), "The highest level that they cover.");

pub static VERTICALS: Statement = Statement {
    keyword: "verticals",
    help: "Vertical stiffeners on a transverse bulkhead. Its stringers support them.",
    example: "verticals V = T 700x13+200x24 AH32, every 800",
    value: Some(Type::Profile),
    properties: &[
        property("every", SPACING, Required, "The spacing across the ship."),
        FROM,
        TO,
        property(
            "span",
            SPAN,
            Derived("the distance between stringers, bottom and deck"),
            "Effective bending span, where brackets shorten it. It holds for every stretch between stringers, so give the longest.",
        ),
        SHEAR_SPAN,
        ENDS,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

pub static HORIZONTALS: Statement = Statement {
    keyword: "horizontals",
    help: "Horizontal stiffeners on a transverse bulkhead. All are checked for the pressure on the lowest.",
    example: "horizontals H = HP 340x14 AH32, every 800, span 3.5",
    value: Some(Type::Profile),
    properties: &[
        property("every", SPACING, Required, "The vertical spacing."),
        FROM,
        TO,
        property("span", SPAN, Required, "The distance between the vertical webs that carry them."),
        SHEAR_SPAN,
        ENDS,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

const CORRUGATION_SIZE: Type = number(MM, 100.0, 5000.0);

pub static CORRUGATION: Statement = Statement {
    keyword: "corrugation",
    help: "Makes a transverse bulkhead, or an upright panel, vertically corrugated from its lower stool to its upper one. \
           A corrugated panel carries hull girder shear, but no bending.",
    example: "corrugation {\n  flange = 1100\n  web = 1250\n  depth = 1150\n}",
    name: Naming::None,
    properties: &[
        property("flange", CORRUGATION_SIZE, Required, "Breadth of a flange."),
        property("web", CORRUGATION_SIZE, Required, "Breadth of a web, along its slope."),
        property("depth", CORRUGATION_SIZE, Required, "Distance from flange to flange."),
    ],
    children: &[&LOWER_STOOL, &UPPER_STOOL],
    block: true,
    ..PLAIN
};

const STOOL_SIZE: Type = number(M, 0.1, 15.0);
const STOOL: &[Property] = &[
    property("height", STOOL_SIZE, Required, "The stool's height."),
    property("width", STOOL_SIZE, Required, "Its width where the corrugation stands on it."),
    property("base_width", STOOL_SIZE, Derived("`width`"), "Its width at the inner bottom, or at the deck."),
    property("inside", Type::CompartmentName, Derived("a void"), "The compartment that the stool is part of."),
];

pub static LOWER_STOOL: Statement = Statement {
    keyword: "lower_stool",
    help: "The box that a corrugation stands on.",
    example: "lower_stool {\n  height = 2.5\n  width = 1.2\n  shelf = 24 AH32\n  sides = 22 AH32, stiffened_every 700\n}",
    name: Naming::None,
    properties: STOOL,
    children: &[&SHELF, &SIDES, &STOOL_STIFFENERS],
    block: true,
    ..PLAIN
};

pub static UPPER_STOOL: Statement = Statement {
    keyword: "upper_stool",
    help: "The box that a corrugation hangs from.",
    example: "upper_stool {\n  height = 2\n  width = 1.2\n  shelf = 20 AH32\n  sides = 18 AH32, stiffened_every 700\n}",
    ..LOWER_STOOL
};

pub static SHELF: Statement = Statement {
    keyword: "shelf",
    help: "The plate of a stool that the corrugation is welded to: the top of a lower stool, or the bottom of an upper one.",
    example: "shelf = 24 AH32",
    name: Naming::None,
    value: Some(Type::Plate),
    properties: &[GAUGED, OWNERS_EXTRA, LOCKED],
    ..PLAIN
};

pub static SIDES: Statement = Statement {
    keyword: "sides",
    help: "The side plates of a stool.",
    example: "sides = 22 AH32, stiffened_every 700",
    name: Naming::None,
    value: Some(Type::Plate),
    properties: &[
        property("stiffened_every", SPACING, Required, "The spacing of their vertical stiffeners."),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

pub static STOOL_STIFFENERS: Statement = Statement {
    keyword: "side_stiffeners",
    help: "The vertical stiffeners on a stool's sides. They span its height.",
    example: "side_stiffeners = HP 300x12 AH32",
    name: Naming::None,
    value: Some(Type::Profile),
    properties: &[ENDS, GAUGED, OWNERS_EXTRA, LOCKED],
    ..PLAIN
};
