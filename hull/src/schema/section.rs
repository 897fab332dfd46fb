//! Statements that describe a cross-section.

use super::Fallback::{Derived, Flag, Required, Word};
use super::ship::OWNERS_EXTRA;
use super::sizing::LOCKED;
use super::*;
use crate::units::{DEGREE, KN_PER_M2, M, MM};

pub(super) const SPAN: Type = number(M, 0.05, 40.0);
pub(super) const SPACING: Type = number(MM, 30.0, 6000.0);

pub(super) const GAUGED: Property = property(
    "gauged",
    Type::Number(THICKNESS),
    Fallback::None,
    "The thickness as measured on the ship; of a profile, its web's. It is checked against the renewal thickness.",
);
const WATERLINE_ANGLE: Property = property(
    "waterline_angle",
    number(DEGREE, 0.0, 90.0),
    Derived("on a panel, the section's; else none, and bow impact is not checked"),
    "At the bow, the angle between the waterline and the centreline.",
);

pub static SECTION: Statement = Statement {
    keyword: "section",
    help: "A cross-section of the hull: its port half, mirrored, unless `symmetric = false`.",
    example: "section midship {\n  x = 87 m\n  web_frame_spacing = 3.5 m\n}",
    properties: &[
        property(
            "x",
            Type::Station,
            Derived("required, unless `extent` is given or the ship has `type = other`"),
            "Where the section lies along the ship.",
        ),
        property(
            "extent",
            Type::Extent,
            Derived("`x` alone"),
            "The stretch that has these scantlings. Each member is checked where its loads in the stretch are worst.",
        ),
        property(
            "based_on",
            Type::SectionName,
            Fallback::None,
            "Starts from another section. A statement here changes the one of the same name there, and the rest is kept.",
        ),
        property(
            "web_frame_spacing",
            SPAN,
            Fallback::RequiredByRules,
            "Spacing of the web frames that carry the longitudinals.",
        ),
        property(
            "symmetric",
            Type::Flag,
            Flag(true),
            "Whether the port half is mirrored. If not, describe both sides.",
        ),
        WATERLINE_ANGLE,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[
        &SPACE,
        &HATCH,
        &PANEL,
        &BULKHEAD,
        &FLOOR,
        &SIDE_TRANSVERSE,
        &DECK_TRANSVERSE,
        &VERTICAL_WEB,
        &CROSS_TIE,
        &BEAM,
        &FRAME_CONNECTION,
        &BULKHEAD_CONNECTION,
        &HOT_SPOT,
        &FE_MODEL,
        &REMOVE,
    ],
    block: true,
    ..PLAIN
};

const END_THICKNESS: Property = property(
    "end_thickness",
    Type::Number(THICKNESS),
    Derived("on a strake, the panel's; else none"),
    "For tapering: the net thickness required of this plating at the aft peak bulkhead, or at 0.1 L from the forward end.",
);

pub static SPACE: Statement = Statement {
    keyword: "space",
    repeats: true,
    help: "Places a compartment by a point inside it. The tight panels around the point bound it.",
    example: "space cargo = (7, 10)",
    name: Naming::Compartment,
    value: Some(Type::Point),
    ..PLAIN
};

pub static HATCH: Statement = Statement {
    keyword: "hatch",
    help: "Closes a space over an opening, and carries nothing.",
    example: "hatch cover = (0, 20) -> (8, 20)",
    value: Some(Type::Path),
    ..PLAIN
};

pub static PANEL: Statement = Statement {
    keyword: "panel",
    help: "A run of longitudinal plating, with its strakes and stiffeners. Ends within 20 mm of another panel join it.",
    example: "panel bottom {\n  role = bottom\n  path = (0, 0) -> (14.5, 0)\n  strake A = 15 AH32\n  \
              stiffeners BL = HP 340x12 AH32, from y 0.8, to y 13.6, every 800\n}",
    properties: &[
        property("role", Type::Choice(Role::CHOICES), Required, "What the plating is."),
        property("path", Type::Path, Required, "The moulded line. The plate is centred on it."),
        property(
            "radius",
            number(M, 0.01, 5000.0),
            Derived("straight"),
            "Makes a path of two points an arc that bulges outward.",
        ),
        property(
            "tight",
            Type::Flag,
            Derived("`false` for `girder`, `stringer` and `other`, else `true`"),
            "Whether the plating bounds spaces.",
        ),
        property(
            "effective",
            Type::Flag,
            Flag(true),
            "If `false` it is left out of the hull girder, but still supports plating and needs its minimum thickness.",
        ),
        property(
            "free_edge",
            Type::Flag,
            Derived("`true` for `coaming` and `other`, else `false`"),
            "Whether an end of the path may meet nothing.",
        ),
        property(
            "web_frame_spacing",
            SPAN,
            Derived("the section's"),
            "Spacing of this panel's web frames or floors; on a bilge, of its brackets.",
        ),
        property(
            "deck_load",
            number(KN_PER_M2, 0.0, 1000.0),
            Derived("the rule minimum under a dry space, else none"),
            "Static pressure of stores or equipment on top of the plating.",
        ),
        property(
            "openings",
            number(MM, 0.0, 12_000.0),
            Fallback::Number(0.0),
            "In a double bottom girder, the height lost to openings in the first bay from a transverse bulkhead.",
        ),
        WATERLINE_ANGLE,
        END_THICKNESS,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&STRAKE, &STIFFENERS, &FRAMES, &CORRUGATION, &FRAME_CONNECTION, &BULKHEAD_CONNECTION, &REMOVE],
    block: true,
    ..PLAIN
};

pub static STRAKE: Statement = Statement {
    keyword: "strake",
    help: "A strake's gross thickness and grade. Strakes follow the path in order, and the last runs to its end.",
    example: "strake A = 20 AH36, to y 7",
    value: Some(Type::Plate),
    properties: &[
        property("to", Type::Position, Derived("the end of the path"), "Where the strake ends."),
        property(
            "width",
            number(M, 0.02, 150.0),
            Derived("to the end of the path"),
            "The strake's width along the plate, in place of `to`.",
        ),
        property(
            "extent",
            Type::Extent,
            Derived("the section's"),
            "From butt to butt of the plate. Tapering is worked out at its middle.",
        ),
        property(
            "web",
            Type::Number(THICKNESS),
            Derived("the strake's own thickness"),
            "In a corrugation, the thickness of the webs.",
        ),
        property(
            "gauged_web",
            Type::Number(THICKNESS),
            Fallback::None,
            "In a corrugation, the webs' thickness as measured on the ship. `gauged` is the flanges'.",
        ),
        END_THICKNESS,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    ..PLAIN
};

const TOWARD: Property = property(
    "toward",
    Type::Choice(Toward::CHOICES),
    Derived(
        "`up` from bottom, bilge and topside; `down` from deck, inner bottom, hopper and stringer; `outboard` from inner side; else `inboard`",
    ),
    "The side of the plate that the web stands on.",
);
pub(super) const ENDS: Property =
    property("ends", Type::Choice(Ends::CHOICES), Word("fixed"), "How the ends of each span are held.");
pub(super) const SHEAR_SPAN: Property = property(
    "shear_span",
    SPAN,
    Derived("the full span less half the spacing"),
    "Effective shear span, where brackets shorten it.",
);

pub static STIFFENERS: Statement = Statement {
    keyword: "stiffeners",
    repeats: true,
    help: "Longitudinals of one profile and grade: one `at` a position, or a row `from` one with `every` and `to` or \
           `count`. Statements that share a name on one panel continue its count.",
    example: "stiffeners BL = T 450x11+150x20 AH32, from y 0.85, to y 11.05, every 850",
    value: Some(Type::Profile),
    properties: &[
        property("at", Type::Position, Fallback::None, "The position of a single stiffener."),
        property("from", Type::Position, Fallback::None, "The position of the first stiffener of a row."),
        property("to", Type::Position, Fallback::None, "The row stops at or before this position."),
        property("every", SPACING, Fallback::None, "The spacing, along the same measure as `from`."),
        property(
            "count",
            Type::Count { max: 2000 },
            Fallback::None,
            "The number of stiffeners, in place of `to`. The row runs toward larger values.",
        ),
        property("measured", Type::Choice(Measured::CHOICES), Word("axis"), "What `every` is measured along."),
        TOWARD,
        property("web", Type::Choice(WebAttitude::CHOICES), Word("square"), "How the web stands."),
        property(
            "flange",
            Type::Choice(Toward::CHOICES),
            Derived("`outboard` on a vertical web, `down` on a horizontal one"),
            "The side that an angle's flange or a bulb points to.",
        ),
        ENDS,
        property("span", SPAN, Derived("the web frame spacing"), "Effective bending span, where brackets shorten it."),
        SHEAR_SPAN,
        property(
            "grouped",
            Type::Flag,
            Flag(false),
            "Lets the row share the rules' group requirement for modulus, instead of checking each stiffener alone.",
        ),
        property(
            "access",
            Type::Flag,
            Flag(false),
            "Whether they are enlarged to serve as a permanent means of access.",
        ),
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&WEB_STIFFENERS, &TRIPPING_BRACKETS, &FRAME_CONNECTION, &BULKHEAD_CONNECTION],
    ..PLAIN
};

pub static FRAMES: Statement = Statement {
    keyword: "frames",
    repeats: true,
    help: "Transverse framing of one profile and grade, over the whole panel or `from` and `to`.",
    example: "frames SF = T 400x11+150x16 AH32, every 850, span 6.2",
    value: Some(Type::Profile),
    properties: &[
        property("every", SPACING, Required, "The spacing along the ship."),
        property(
            "span",
            SPAN,
            Derived("the distance between the panels that cross the frames"),
            "Effective bending span.",
        ),
        SHEAR_SPAN,
        property("from", Type::Position, Derived("the start of the path"), "Where the frames begin."),
        property("to", Type::Position, Derived("the end of the path"), "Where the frames end."),
        TOWARD,
        ENDS,
        GAUGED,
        OWNERS_EXTRA,
        LOCKED,
    ],
    children: &[&LOWER_BRACKET, &UPPER_BRACKET],
    ..PLAIN
};

pub static REMOVE: Statement = Statement {
    keyword: "remove",
    help: "In a section that is `based_on` another, leaves out what has this name there.",
    example: "remove stringer_2",
    name: Naming::Inherited,
    ..PLAIN
};
