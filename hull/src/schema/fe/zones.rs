//! Statements that pick rows of a stress table, and say what structure they are.

use super::*;
use crate::schema::Fallback::Number;
use crate::units::{CM2, M, MM};

const RANGE: Type = Type::Range(Measure { unit: Some(M), min: -650.0, max: 650.0 });
const SIZE: Type = number(MM, 10.0, 30_000.0);

/// The properties that pick rows, between a statement's own.
macro_rules! picking {
    ($($before:expr),*; $($after:expr),* $(,)?) => {
        &[
            $($before,)*
            property(
                "group",
                Type::Label,
                Derived("the statement's name, if nothing else picks or gives its rows"),
                "Picks the rows of these groups, as in `\"DECK*, STRINGER PLATE\"`.",
            ),
            property("numbers", Type::Label, Fallback::None, "Picks these elements, as in `\"101-140, 152\"`."),
            property("x_range", RANGE, Fallback::None, "Picks the elements whose `x` lies in this range."),
            property("y_range", RANGE, Fallback::None, "The same for `y`. A row must meet all that is given."),
            property("z_range", RANGE, Fallback::None, "The same for `z`."),
            $($after),*
        ]
    };
}

const ON: Property = property(
    "on",
    Type::MemberName,
    Required,
    "The member. On a whole panel or bulkhead, each element goes to the strake that its centroid lies on.",
);
const MODELLED_THICKNESS: Property = property(
    "thickness",
    Type::Number(THICKNESS),
    Derived("each row's own"),
    "The elements' thickness in the model, where their rows give none.",
);
const SLOTS: Property = property(
    "slots",
    number(MM, 0.0, 3000.0),
    Derived("the member's"),
    "Depth of web lost to slots, scallops and holes that the model leaves out. The shear stress is raised for it.",
);
const LUGS: Property = property("lugs", Type::Flag, Flag(false), "Whether every slot has a lug or a collar plate.");
const WEB_HEIGHT: Property = property("web_height", SIZE, Derived("the member's"), "The web's height here.");
const UNDER_CORRUGATION: Property = property(
    "under_corrugation",
    Type::Flag,
    Flag(false),
    "Whether it supports a corrugated bulkhead that has no lower stool, which lowers its limits.",
);
const REFINED_IN: Property = property(
    "refined_in",
    Type::Label,
    Fallback::None,
    "The `fe_model` with a fine mesh of this detail. Its results then take the place of the screening.",
);

const ZONE: Statement = Statement { children: &[&STRESS], ..PLAIN };

pub static ELEMENTS: Statement = Statement {
    keyword: "elements",
    help: "Ties rows of the table to a member. Rows that an opening, a toe or another detail picks are left to that.",
    example: "elements DECK, on deck",
    properties: picking![ON;
        MODELLED_THICKNESS,
        SX_RUNS,
        property("part", Type::Choice(ProfilePart::CHOICES), Word("web"), "What the plate elements of a profile stand for."),
        property(
            "tight",
            Type::Flag,
            Derived("a panel's own; true for a bulkhead, and false for a primary member"),
            "Whether it bounds a tank, as a tight floor does.",
        ),
        property(
            "concentration",
            Type::Flag,
            Flag(false),
            "Whether they lie at a knuckle or another stress concentration. Openings, toes and heels always do.",
        ),
        property("at_weld", Type::Flag, Flag(true), "In a fine mesh: whether they lie next to a weld."),
        property("panel_length", SIZE, Derived("from the member's stiffening"), "The size along the member of their plate panels."),
        property("panel_breadth", SIZE, Derived("from the member's stiffening"), "The size of those panels across it."),
        property(
            "listed_detail",
            Type::Flag,
            Derived("true on transverse webs, side frames and lower stools"),
            "For CSR-BC: whether they lie at one of the details that are refined when highly stressed.",
        ),
        REFINED_IN,
        UNDER_CORRUGATION,
        SLOTS,
        LUGS,
        WEB_HEIGHT,
    ],
    ..ZONE
};

pub static IGNORE: Statement = Statement {
    keyword: "ignore",
    help: "Leaves rows out of every check, such as those of the model's end tanks. A note says how many.",
    example: "ignore aft_tank, x_range 0 .. 22, because \"only the middle tank is assessed\"",
    properties: picking![; property("because", Type::Text, Required, "Why they need no check.")],
    ..PLAIN
};

pub static WEB_OPENING: Statement = Statement {
    keyword: "web_opening",
    help: "One opening in a web, with the elements of the panel that holds it. Those of its strips count without being \
           picked again.",
    example: "web_opening manhole {\n  on = F\n  numbers = \"502\"\n  height = 600\n  length = 500\n  modelled = left_out\n  \
              strip P1, numbers \"501\"\n  strip P2, numbers \"503\"\n}",
    properties: picking![ON;
        property("height", SIZE, Required, "Its size across the web."),
        property("length", SIZE, Derived("`height`"), "Its size along the member."),
        property("radius", SIZE, Derived("half its smaller size"), "The radius of its corners."),
        property("modelled", Type::Choice(Representation::CHOICES), Required, "How the model represents it."),
        property("modelled_height", SIZE, Derived("`height`"), "The height of the hole in the model."),
        property("modelled_length", SIZE, Derived("`length`"), "The length of the hole in the model."),
        property("edge_stiffened", Type::Flag, Flag(false), "Whether stiffeners run along its edges."),
        property(
            "panel_length",
            SIZE,
            Derived("the spacing of the member's `web_stiffeners`, if they run across"),
            "The size along the member of the plate panel that holds it.",
        ),
        property("panel_height", SIZE, Derived("the web's height"), "That panel's size across the web."),
        property("in_bracket", Type::Flag, Derived("true on a `bracket`"), "Whether the web is a main bracket or a buttress."),
        property(
            "shaded",
            Type::Flag,
            Flag(true),
            "Whether it lies in a region that the rules' figures shade, where every opening is screened.",
        ),
        REFINED_IN,
        MODELLED_THICKNESS,
        SX_RUNS,
        UNDER_CORRUGATION,
        SLOTS,
        LUGS,
        WEB_HEIGHT,
    ],
    children: &[&STRIP, &STRESS],
    block: true,
    ..PLAIN
};

pub static STRIP: Statement = Statement {
    keyword: "strip",
    help: "The plating on one side of an opening, between it and the panel's edge. An opening has two, and may have an \
           enclosed panel beside them.",
    example: "strip P1, numbers \"501-502\", height 700",
    properties: picking![;
        property("height", SIZE, Derived("half of what the opening leaves of its panel"), "Its size across the web."),
        property("length", SIZE, Derived("`panel_length`"), "Its size along the member."),
        property(
            "enclosed",
            Type::Flag,
            Flag(false),
            "Whether it is a further panel, which a stiffener parts from the opening's own. It then needs its `height`.",
        ),
        property(
            "in_way",
            Type::Label,
            Derived("all of them"),
            "The elements of an enclosed panel that lie in the opening's cross-section. Only their shear is corrected.",
        ),
    ],
    ..ZONE
};

const FORCE: Type = number(KN, 0.0, 1e6);

pub static CORRUGATIONS: Statement = Statement {
    keyword: "corrugations",
    help: "The elements of a corrugated bulkhead. Its flanges and webs are told apart by their positions.",
    example: "corrugations BHD, on end, sx_runs along",
    properties: picking![ON;
        MODELLED_THICKNESS,
        SX_RUNS,
        property(
            "horizontal",
            RANGE,
            Derived("they are vertical, from stool to stool"),
            "Makes the knuckles horizontal, between these values of `y`; on a longitudinal bulkhead, of `x`.",
        ),
        property(
            "local_loads",
            Type::Flag,
            Flag(false),
            "Whether the model has a local vertical load on them, such as a crane's. They are then checked as columns.",
        ),
        property("force", FORCE, Fallback::None, "Such a load on one corrugation, worked out by hand: static and dynamic together. With this alone, the statement \
             picks no rows by its name."),
        property("static_force", FORCE, Fallback::None, "The same in harbour, without dynamic loads."),
    ],
    ..ZONE
};

pub static STRUT: Statement = Statement {
    keyword: "strut",
    help: "The elements of one cross-section at the middle of a cross tie: its web and both flanges.",
    example: "strut middle, on X, numbers \"801-806\", sx_runs along",
    properties: picking![ON;
        SX_RUNS,
        property("flanges", Type::Label, Fallback::None, "The numbers of those plate elements that stand for its flanges."),
    ],
    ..ZONE
};

pub static BRACKET_TOE: Statement = Statement {
    keyword: "bracket_toe",
    help: "The plate element at a bracket's toe, and the rod that stands for its face plate there.",
    example: "bracket_toe lower, on \"V/B\", numbers \"611, 9611\", small_height 150, large_height 600",
    properties: picking![ON;
        property("small_height", SIZE, Required, "The lesser of the plate element's heights at its two ends."),
        property("large_height", SIZE, Required, "The greater."),
        property("leg", number(MM, 0.0, 30_000.0), Number(0.0), "The leg length `R_a` of the toe."),
        property("face_plate", Type::Flag, Flag(true), "Whether the bracket has a face plate."),
        REFINED_IN,
        MODELLED_THICKNESS,
        UNDER_CORRUGATION,
    ],
    ..ZONE
};

pub static HEEL: Statement = Statement {
    keyword: "heel",
    help: "The plate elements at the heel of a horizontal stringer.",
    example: "heel outboard, on \"end/S1\", numbers \"701-703\", at side_girder",
    properties: picking![ON;
        property("at", Type::Choice(HeelPlace::CHOICES), Required, "Which kind of heel it is."),
        REFINED_IN,
        MODELLED_THICKNESS,
        SX_RUNS,
    ],
    ..ZONE
};

const ROD_AREA: Type = number(CM2, 0.1, 2000.0);

pub static SNIPED_STIFFENER: Statement = Statement {
    keyword: "sniped_stiffener",
    help: "The areas that the model gives to the line elements of a stiffener with sniped ends.",
    example: "sniped_stiffener floor, on \"F/S\", end_area 3.9, middle_area 15.6",
    properties: &[
        ON,
        property("end_area", ROD_AREA, Required, "That of an element at a sniped end."),
        property("middle_area", ROD_AREA, Derived("there are none between"), "That of the elements between."),
    ],
    ..PLAIN
};
