//! Statements that describe the ship as a whole.

use super::Fallback::{Derived, Flag, Number, Required, RequiredByRules, Word};
use super::*;
use crate::units::{CM2, DEGREE, KN_PER_M2, KNOT, M, M3, MM, N_PER_MM2, T_PER_M3, TONNE};

/// The top level of a file.
pub static FILE: Statement = Statement {
    name: Naming::None,
    children: &[&SHIP, &MATERIAL, &FRAME_TABLE, &STILL_WATER, &FATIGUE, &COMPARTMENT, &SECTION, &SIZING],
    block: true,
    ..PLAIN
};

pub(super) const OWNERS_EXTRA: Property = property(
    "owners_extra",
    number(MM, 0.0, 20.0),
    Derived("that of the enclosing block, else of the ship, else 0"),
    "Thickness added at the owner's wish. It is part of the stated thickness, and counts toward no requirement.",
);

const DRAUGHT: Type = number(M, 0.01, 40.0);
const GM: Type = number(M, 0.1, 50.0);

pub static SHIP: Statement = Statement {
    keyword: "ship",
    help: "The ship's main particulars. Its type and contract date select the edition of the rules.",
    example: "ship \"Hull 101\" {\n  type = oil_tanker\n  contract = 2011-03-15\n  length = 174 m\n  breadth = 32.2 m\n  \
              depth = 19 m\n  draught = 13 m\n  ballast_draught = 6.5 m\n  block_coefficient = 0.8\n  speed = 15 kn\n}",
    name: Naming::Optional,
    properties: &[
        property("type", Type::Choice(ShipType::CHOICES), Required, "The kind of ship."),
        property(
            "contract",
            Type::Date,
            Derived("required, unless `rules` is given or `type = other`"),
            "Date of the contract for construction.",
        ),
        property(
            "rules",
            Type::Choice(Edition::CHOICES),
            Derived("from `type` and `contract`"),
            "Overrides the edition.",
        ),
        property(
            "contract_amended",
            Type::Date,
            Fallback::None,
            "Date of an amendment that added this ship or its option to the contract, or changed its type. It replaces `contract`.",
        ),
        property(
            "option_exercised",
            Type::Date,
            Fallback::None,
            "For an optional ship of a series. More than a year after the contract, it replaces that date.",
        ),
        property(
            "design_altered",
            Type::Date,
            Fallback::None,
            "Date on which alterations to the series' design were contracted. They follow the rules then in force.",
        ),
        property("service", Type::Choice(Service::CHOICES), Word("oil"), "What a tanker carries."),
        property(
            "conversion",
            Type::Choice(Conversion::CHOICES),
            Word("none"),
            "Whether it became a tanker by conversion. `contract` is then that of the conversion.",
        ),
        property(
            "original_contract",
            Type::Date,
            Derived("required for a `partial` conversion"),
            "Date of the contract under which a converted ship was first built.",
        ),
        property("length", number(M, 0.1, 600.0), RequiredByRules, "Rule length L."),
        property("breadth", number(M, 0.05, 150.0), RequiredByRules, "Moulded breadth B."),
        property("depth", number(M, 0.05, 100.0), Required, "Moulded depth D, at side amidships."),
        property("draught", DRAUGHT, RequiredByRules, "Scantling draught."),
        property(
            "ballast_draught",
            DRAUGHT,
            RequiredByRules,
            "Least design ballast draught amidships, ballast exchange included.",
        ),
        property("block_coefficient", ratio(0.3, 1.0), RequiredByRules, "Block coefficient at the scantling draught."),
        property("speed", number(KNOT, 1.0, 50.0), RequiredByRules, "Maximum service speed."),
        property(
            "bilge_keels",
            Type::Flag,
            Flag(true),
            "Whether bilge keels are fitted. Without them the ship rolls further.",
        ),
        property(
            "loaded_gm",
            GM,
            Derived("the rule's value"),
            "GM at the scantling draught. Used when above the rule's value.",
        ),
        property(
            "part_load_gm",
            GM,
            Derived("the rule's value"),
            "GM when part loaded. Used when above the rule's value.",
        ),
        property("ballast_gm", GM, Derived("the rule's value"), "GM in ballast. Used when above the rule's value."),
        property(
            "damaged_waterline",
            number(M, 0.01, 100.0),
            Derived("`depth`"),
            "Height of the deepest damaged waterline, for flooding pressures.",
        ),
        property(
            "forward_draught",
            DRAUGHT,
            Fallback::None,
            "Least draught at the forward end with the forward double bottom tanks empty. Bottom slamming needs it, or the next.",
        ),
        property(
            "forward_draught_ballasted",
            DRAUGHT,
            Fallback::None,
            "Least draught at the forward end with those tanks full.",
        ),
        property(
            "aft_peak_bulkhead",
            Type::Station,
            Fallback::None,
            "Where it stands. Tapering aft of 0.3 L needs it.",
        ),
        property("notation", Type::Choice(Notation::CHOICES), Word("bc_a"), "A bulk carrier's class notation."),
        property(
            "heavy_ballast_draught",
            DRAUGHT,
            Derived("0.6 of `draught`"),
            "A bulk carrier's least draught in heavy ballast.",
        ),
        property(
            "cargo_density",
            number(T_PER_M3, 0.3, 8.0),
            Number(3.0),
            "The greatest density of a bulk carrier's cargo. Heavy cargo of this density fills a hold only in part.",
        ),
        property(
            "grab_mass",
            number(TONNE, 1.0, 100.0),
            Derived("the rule minimum for `bc_a` and `bc_b`, else no grab"),
            "The mass of the heaviest empty grab that the holds are built for: X in the notation GRAB [X].",
        ),
        property(
            "deadweight",
            number(TONNE, 100.0, 1_000_000.0),
            Derived("taken as 50000 t or more"),
            "A bulk carrier below 50000 t with a `type_b` freeboard floods to a lower level.",
        ),
        property(
            "freeboard",
            Type::Choice(Freeboard::CHOICES),
            Derived("`type_a` for a tanker, else `type_b_60`"),
            "The type of freeboard. Any less than `type_b` takes more green sea forward.",
        ),
        property(
            "freeboard_length",
            number(M, 0.1, 600.0),
            Derived("`length`"),
            "The length LLL of the Load Line Convention, for green sea. It ends forward where the rule length does.",
        ),
        OWNERS_EXTRA,
    ],
    block: true,
    ..PLAIN
};

pub static MATERIAL: Statement = Statement {
    keyword: "material",
    help: "A steel of your own. Grades A, B, D and E, and AH32 to FH40, are built in.",
    example: "material HT27 {\n  yield = 265 N/mm2\n  grade = D\n}",
    properties: &[
        property("yield", number(N_PER_MM2, 50.0, 1500.0), Required, "Specified minimum yield stress."),
        property(
            "modulus",
            number(N_PER_MM2, 50_000.0, 250_000.0),
            Number(crate::model::STEEL_MODULUS),
            "Young's modulus.",
        ),
        property(
            "grade",
            Type::Choice(Toughness::CHOICES),
            Fallback::None,
            "Toughness grade. Without it the steel grade rule is not checked.",
        ),
    ],
    block: true,
    ..PLAIN
};

pub static FRAME_TABLE: Statement = Statement {
    keyword: "frame_table",
    help: "The ship's frames, so that a place along the ship can be written as `frame 45`.",
    example: "frame_table {\n  origin = -3.2 m\n  spacing = 800, to frame 45\n  spacing = 3500\n}",
    name: Naming::None,
    properties: &[property(
        "origin",
        Type::Number(STATION),
        Required,
        "x of frame 0, from the aft end of the rule length.",
    )],
    children: &[&FRAME_SPACING],
    block: true,
    ..PLAIN
};

pub static FRAME_SPACING: Statement = Statement {
    keyword: "spacing",
    repeats: true,
    help: "A run of equal frame spaces, in order from frame 0. The first also runs aft, and the last runs on forward.",
    example: "spacing = 800, to frame 45",
    name: Naming::None,
    value: Some(number(MM, 100.0, 10_000.0)),
    properties: &[property("to", Type::FrameNumber, Derived("no end"), "The last frame of the run.")],
    ..PLAIN
};

const CARGO_MASS: Type = number(TONNE, 0.0, 200_000.0);

pub static COMPARTMENT: Statement = Statement {
    keyword: "compartment",
    help: "A tank, hold or dry space. A `space` in each section places it.",
    example: "compartment cargo {\n  content = cargo_oil\n  extent = 76.5 m .. 97.5 m\n}",
    properties: &[
        property("content", Type::Choice(Content::CHOICES), Required, "What the compartment holds."),
        property(
            "extent",
            Type::Extent,
            Fallback::None,
            "From its aft bulkhead to its forward one. Without it a tank's pressures are not checked.",
        ),
        property(
            "density",
            number(T_PER_M3, 0.3, 8.0),
            Number(1.025),
            "Density of the content. For liquids the rules allow no less than 1.025 t/m3.",
        ),
        property(
            "valve_pressure",
            number(KN_PER_M2, 0.0, 200.0),
            Number(25.0),
            "Setting of a cargo tank's relief valve. The rules allow no less than 25 kN/m2.",
        ),
        property(
            "air_pipe",
            number(M, 0.0, 60.0),
            Number(0.76),
            "Height of the air pipe or overflow above the tank top. It is taken to reach at least 0.76 m above the deck.",
        ),
        property(
            "heated",
            Type::Flag,
            Flag(false),
            "Whether the content can be heated, which speeds up corrosion next door.",
        ),
        property("exchange", Type::Choice(Exchange::CHOICES), Word("flow_through"), "How ballast is exchanged at sea."),
        property(
            "cellular",
            Type::Flag,
            Derived("`true` for `ballast`, else `false`"),
            "Whether floors and webs keep the liquid from moving freely, as in a double hull. It then gets only the least sloshing pressure.",
        ),
        property(
            "web_openings",
            ratio(0.0, 1.0),
            Number(1.0),
            "The share of the tank's section that its web frames leave open. Less shortens the sloshing length.",
        ),
        property("wash_bulkheads", Type::Count { max: 20 }, Fallback::None, "The number of transverse wash bulkheads."),
        property(
            "wash_openings",
            ratio(0.0, 1.0),
            Number(1.0),
            "The share of the tank's section that a wash bulkhead leaves open.",
        ),
        property(
            "wash_shear_area",
            number(CM2, 1.0, 100_000.0),
            Fallback::None,
            "The least net shear area of a wash bulkhead with its floor, for the shear force correction.",
        ),
        property(
            "heavy_density",
            number(T_PER_M3, 0.3, 8.0),
            Fallback::None,
            "The density of a heavier cargo that is carried with the tank part full.",
        ),
        property(
            "heavy_filling",
            number(M, 0.0, 100.0),
            Derived("the most that the rules allow"),
            "The greatest filling height with that cargo, from the tank's bottom.",
        ),
        property(
            "homogeneous_density",
            number(T_PER_M3, 0.3, 8.0),
            Derived("0.9 t/m3"),
            "The cargo's density in the homogeneous full load, for fatigue.",
        ),
        property("cargo_mass", CARGO_MASS, Fallback::None, "A hold's cargo MH in the homogeneous full load."),
        property(
            "alternate_mass",
            CARGO_MASS,
            Fallback::None,
            "A hold's greatest cargo MHD in alternate loading. A `bc_a` ship needs it, unless the hold is `empty_in_alternate`.",
        ),
        property(
            "empty_in_alternate",
            Type::Flag,
            Derived("`true` for a hold of a `bc_a` ship with an `alternate_mass` of 0 or none"),
            "Whether the hold may be empty at the scantling draught.",
        ),
        property("ballast_hold", Type::Flag, Flag(false), "Whether a hold is flooded in heavy ballast."),
        property(
            "angle_of_repose",
            number(DEGREE, 10.0, 50.0),
            Derived("30 deg, and 35 deg for heavy cargo"),
            "The cargo's angle of repose: 35 deg for iron ore, 25 deg for cement.",
        ),
        property(
            "hatch_length",
            number(M, 0.5, 100.0),
            Derived("the hold's whole length"),
            "The length of a hold's hatchway. The cargo inside the coaming raises the surface of a full hold.",
        ),
        property(
            "coaming_top",
            number(M, 1.0, 100.0),
            Derived("the top of the hold's space"),
            "The height of the hatch coaming's top. State it for a section that passes between two hatchways.",
        ),
        property(
            "stool_volume",
            number(M3, 0.0, 10_000.0),
            Derived("that of its bulkhead's `lower_stool`, else 0"),
            "The volume that the lower stools take from a hold. It raises the surface of heavy cargo.",
        ),
        property(
            "volume",
            number(M3, 10.0, 200_000.0),
            Derived("from the section, the hold's length, its hatchway and its stools"),
            "A hold's volume to the top of the coaming. State it for a hold whose section changes along its length.",
        ),
        property(
            "foremost",
            Type::Flag,
            Derived("`true` for a hold that reaches forward of 0.9 L"),
            "Whether it is the foremost hold, which has thicker frames and floods deeper.",
        ),
    ],
    children: &[&STEEL_COILS],
    block: true,
    ..PLAIN
};

pub static LET: Statement = Statement {
    keyword: "let",
    help: "Names a value of any kind. The name holds throughout the enclosing block, or the whole ship.",
    example: "let pitch = 850 mm",
    value: Some(Type::Any),
    ..PLAIN
};

pub static INCLUDE: Statement = Statement {
    keyword: "include",
    help: "Reads another file as if it stood here. The path is relative to this file.",
    example: "include \"midship.ship\"",
    name: Naming::FilePath,
    ..PLAIN
};

pub static ALLOW: Statement = Statement {
    keyword: "allow",
    repeats: true,
    help: "Waives a rule inside the enclosing block. Reports show it as waived, with the reason.",
    example: "allow \"plate-buckling\", because \"accepted by class on the FE analysis\"",
    name: Naming::RuleId,
    properties: &[property("because", Type::Text, Required, "Why the rule is waived.")],
    ..PLAIN
};
