//! Statements that describe primary support members, and what is fitted to them.
//!
//! Distances along a member run from its start: its inboard or lower end.

use super::Fallback::{Derived, Flag, Number, Required, Word};
use super::section::{GAUGED, SPACING, SPAN};
use super::ship::OWNERS_EXTRA;
use super::sizing::LOCKED;
use super::*;
use crate::units::{DEGREE, KN, M, MM};

const SIZE: Type = number(MM, 10.0, 12_000.0);
const ALONG: Type = number(M, 0.0, 60.0);
const HEIGHT: Type = number(M, 0.0, 100.0);

const TANK: Property =
    property("tank", Type::CompartmentName, Required, "The cargo tank that it stands in, under or beside.");
const BENDING_SPAN: Property =
    property("span", SPAN, Derived("its full length, less what its brackets take off"), "Effective bending span.");
const SHEAR_SPAN: Property =
    property("shear_span", SPAN, Derived("its full length, less what its brackets take off"), "Effective shear span.");
const EVERY: Property =
    property("spacing", SPAN, Derived("the section's `web_frame_spacing`"), "The breadth of plating that it carries.");
const SLOTS: Property = property(
    "slots",
    number(MM, 0.0, 3000.0),
    Number(0.0),
    "Depth of web lost to open slots for stiffeners, on both edges together.",
);
const FE_VERIFIED: Property = property(
    "fe_verified",
    Type::Flag,
    Flag(false),
    "Whether it passes the cargo tank FE analysis. If so, 85% of the modulus and area suffice.",
);
const FIRST: Property = property(
    "next_to_bulkhead",
    Type::Flag,
    Flag(false),
    "Whether this is the first from a transverse bulkhead, to which the general-purpose models apply.",
);

const FITTINGS: &[&Statement] = &[&WEB_STIFFENERS, &OPENING, &BRACKET, &TRIPPING_BRACKETS, &SEGMENT, &REMOVE];
const MEMBER: Statement = Statement { value: Some(Type::Profile), children: FITTINGS, block: true, ..PLAIN };

pub static FLOOR: Statement = Statement {
    keyword: "floor",
    help: "The double bottom floors under a cargo tank. Their depth and span come from the section.",
    example: "floor F = 16 AH32 {\n  tank = cargo\n  web_stiffeners S = FB 150x12 A, every 800\n}",
    value: Some(Type::Plate),
    properties: &[
        TANK,
        property(
            "shear_span",
            SPAN,
            Derived("the flat breadth of the tank's bottom"),
            "Effective shear span. State it where the brackets of vertical webs shorten it.",
        ),
        EVERY,
        SLOTS,
        FE_VERIFIED,
        FIRST,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&WEB_STIFFENERS, &OPENING, &REMOVE],
    block: true,
    ..PLAIN
};

pub static SIDE_TRANSVERSE: Statement = Statement {
    keyword: "side_transverse",
    help: "The webs in the double side beside a cargo tank. Their depth, span and hopper come from the section.",
    example: "side_transverse W = 14 AH32 {\n  tank = cargo\n  web_stiffeners S = FB 150x12 A, every 800\n}",
    properties: &[
        TANK,
        property(
            "upper_bracket",
            ALONG,
            Number(0.0),
            "Height of the deck transverse's bracket against the inner side.",
        ),
        EVERY,
        SLOTS,
        FE_VERIFIED,
        FIRST,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..FLOOR
};

pub static DECK_TRANSVERSE: Statement = Statement {
    keyword: "deck_transverse",
    help: "The deck transverses of a cargo tank.",
    example: "deck_transverse D = T 1600x13+350x22 AH32 {\n  tank = cargo\n  web_stiffeners S = FB 150x12 A, every 800\n}",
    properties: &[
        TANK,
        property("above_deck", Type::Flag, Flag(false), "Whether it stands on top of the deck."),
        property(
            "side_connection",
            Type::Choice(Connection::CHOICES),
            Derived("`flexible`, and the moment is not reduced"),
            "How one above the deck is joined to the side transverse. Stating it allows 20% off the moment.",
        ),
        BENDING_SPAN,
        SHEAR_SPAN,
        EVERY,
        SLOTS,
        FE_VERIFIED,
        FIRST,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..MEMBER
};

pub static VERTICAL_WEB: Statement = Statement {
    keyword: "vertical_web",
    help: "The vertical webs on a longitudinal bulkhead.",
    example: "vertical_web V = T 2400x14+500x28 AH32 {\n  tank = cargo\n  web_stiffeners S = FB 150x12 A, every 800\n}",
    properties: &[TANK, BENDING_SPAN, EVERY, SLOTS, FE_VERIFIED, FIRST, GAUGED, OWNERS_EXTRA, LOCKED],
    ..MEMBER
};

pub static CROSS_TIE: Statement = Statement {
    keyword: "cross_tie",
    help: "A strut across a cargo tank. It is an I-section: the profile's flange stands on both edges of its web.",
    example: "cross_tie X = T 1400x16+600x30 AH32 {\n  tank = cargo\n  height = 15\n}",
    properties: &[
        TANK,
        property("height", HEIGHT, Required, "The z of its middle."),
        property(
            "span",
            SPAN,
            Derived("the tank's breadth"),
            "Its length between the flanges of the longitudinals at its ends.",
        ),
        EVERY,
        FE_VERIFIED,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&WEB_STIFFENERS, &REMOVE],
    ..MEMBER
};

pub static STRINGER: Statement = Statement {
    keyword: "stringer",
    help: "A horizontal stringer on a transverse bulkhead.",
    example: "stringer S1 = T 3200x16+600x32 AH32 {\n  height = 8\n  web_stiffeners S = FB 150x12 A, every 800\n}",
    properties: &[
        property("height", HEIGHT, Required, "Its z."),
        property(
            "connection",
            SPAN,
            Derived("its depth, with its bracket's"),
            "The length over which it is welded to a longitudinal bulkhead.",
        ),
        BENDING_SPAN,
        SHEAR_SPAN,
        SLOTS,
        FE_VERIFIED,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..MEMBER
};

pub static BEAM: Statement = Statement {
    keyword: "beam",
    help: "Any other primary member on a panel, checked by the rules' general-purpose models. It carries the panel's own \
           pressures, and any force that you state.",
    example: "beam G = T 1200x12+300x20 AH32 {\n  on = deck\n  at = y 6\n  span = 7\n  spacing = 3.5\n}",
    properties: &[
        property("on", Type::PanelName, Required, "The panel that it supports."),
        property("at", Type::Position, Required, "Where its middle lies on that panel."),
        property(
            "toward",
            Type::Choice(Toward::CHOICES),
            Derived("as for stiffeners"),
            "The side of the plate that it stands on.",
        ),
        property("span", SPAN, Required, "Effective bending span."),
        property("shear_span", SPAN, Derived("`span`"), "Effective shear span."),
        EVERY,
        property("supports", Type::Choice(Supports::CHOICES), Word("fixed"), "How its ends are held."),
        property("load", Type::Choice(Distribution::CHOICES), Word("uniform"), "How the pressure varies along it."),
        property(
            "force",
            number(KN, 0.0, 1e6),
            Fallback::None,
            "A point load, static and dynamic together. It is added to every pressure.",
        ),
        property("force_at", ALONG, Derived("mid span"), "Its distance from the start."),
        SLOTS,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&WEB_STIFFENERS, &OPENING, &TRIPPING_BRACKETS, &REMOVE],
    ..MEMBER
};

pub static SEGMENT: Statement = Statement {
    keyword: "segment",
    help: "A stretch of a primary member that has another profile.",
    example: "segment lower = T 2800x16+600x30 AH32, from 0, to 5",
    value: Some(Type::Profile),
    properties: &[
        property("from", ALONG, Number(0.0), "Where it starts, from the member's inboard or lower end."),
        property("to", ALONG, Derived("the member's end"), "Where it ends."),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

pub static WEB_STIFFENERS: Statement = Statement {
    keyword: "web_stiffeners",
    help: "The stiffeners on the web of a primary member, or of a stiffener that is enlarged for access.",
    example: "web_stiffeners S = FB 150x12 A, every 800",
    value: Some(Type::Profile),
    properties: &[
        property("every", SPACING, Required, "Their spacing."),
        property("run", Type::Choice(Run::CHOICES), Word("across"), "Which way they run."),
        property(
            "length",
            SPAN,
            Derived("the web's depth if they run across, else the tripping bracket spacing or the span"),
            "Their length between supports.",
        ),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

pub static OPENING: Statement = Statement {
    keyword: "opening",
    help: "A hole in a web. Its height is deducted from the shear area, over its length and a third of the web's depth beyond.",
    example: "opening manhole, height 800, length 600, at 3",
    properties: &[
        property("height", SIZE, Required, "Its size across the web."),
        property("length", SIZE, Derived("`height`"), "Its size along the member."),
        property(
            "at",
            ALONG,
            Derived("everywhere"),
            "The distance of its middle from the member's inboard or lower end.",
        ),
    ],
    children: &[&EDGE_STIFFENER],
    ..PLAIN
};

pub static BRACKET: Statement = Statement {
    keyword: "bracket",
    help: "An end bracket, which shortens the member's spans.",
    example: "bracket B = 16 AH32, length 2.4, depth 1.8",
    value: Some(Type::Plate),
    properties: &[
        property("length", SPAN, Required, "Its arm along the member."),
        property("depth", SPAN, Required, "Its arm away from the member's flange."),
        property("at", Type::Choice(End::CHOICES), Word("both"), "The end that it is fitted at."),
        property(
            "stiffened_every",
            SPACING,
            Derived("no stiffeners"),
            "The spacing of stiffeners on the bracket, which then stands for its depth in the slenderness limit.",
        ),
        property(
            "toe_depth",
            SIZE,
            Fallback::None,
            "For a curved or shallow bracket: its depth at the end of the shear span, section A.",
        ),
        property(
            "inner_distance",
            SPAN,
            Fallback::None,
            "The distance from section A toward the support, to a second section B.",
        ),
        property("inner_depth", SIZE, Fallback::None, "The bracket's depth at section B."),
        property("inner_slope", number(DEGREE, 0.0, 60.0), Number(0.0), "The slope of its face plate at section B."),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&EDGE_STIFFENER],
    ..PLAIN
};

pub static TRIPPING_BRACKETS: Statement = Statement {
    keyword: "tripping_brackets",
    help: "The brackets that keep a flange from tipping over.",
    example: "tripping_brackets T = 12 A, every 3.2 m, base 600",
    value: Some(Type::Plate),
    properties: &[
        property("every", number(MM, 300.0, 40_000.0), Required, "Their spacing along the member."),
        property("base", SIZE, Required, "Their width at the plating. They are as high as the web."),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&EDGE_STIFFENER],
    ..PLAIN
};

pub static EDGE_STIFFENER: Statement = Statement {
    keyword: "edge_stiffener",
    help: "The stiffener along the free edge of an opening or a bracket.",
    example: "edge_stiffener = FB 150x14 A",
    name: Naming::None,
    value: Some(Type::Profile),
    properties: &[
        property("length", SPAN, Derived("the length of the edge"), "Its length."),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};
