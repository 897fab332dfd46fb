//! Statements that the fatigue checks need: the ship's service, end connections and hot spots.

use super::Fallback::{Derived, Flag, Number, Required, Word};
use super::section::SPAN;
use super::*;
use crate::units::{DEGREE, M, MM, N_PER_MM2};

choices! {
    pub enum Joint {
        Welded = "welded": "Two plane plates, or a plate and a bracket, that meet at a fillet weld.",
        Bent = "bent": "A bent plate that is welded to a plane one, as at a rounded knuckle.",
        Butt = "butt": "A butt weld.",
        FreeEdge = "free_edge": "A plate's edge, with no weld.",
    }
}

choices! {
    pub enum Knuckle {
        Hopper = "hopper": "Where the hopper plate meets the inner bottom.",
        LowerStool = "lower_stool": "Where the side of a lower stool meets the inner bottom.",
    }
}

choices! {
    /// A loading condition in which a ship spends part of its life.
    pub enum Voyage {
        FullLoad = "full_load": "The homogeneous full load.",
        Alternate = "alternate": "A BC-A ship's full load, with alternate holds empty.",
        NormalBallast = "normal_ballast": "Normal ballast.",
        HeavyBallast = "heavy_ballast": "A bulk carrier's heavy ballast.",
    }
}

choices! {
    /// They come in pairs, a crest and a trough of one wave.
    pub enum WaveCase {
        H1 = "H1": "Head sea, first case.",
        H2 = "H2": "Head sea, second case.",
        F1 = "F1": "Following sea, first case.",
        F2 = "F2": "Following sea, second case.",
        R1 = "R1": "Beam sea with the greatest roll, first case.",
        R2 = "R2": "Beam sea with the greatest roll, second case.",
        P1 = "P1": "Beam sea with the greatest pressure, first case.",
        P2 = "P2": "Beam sea with the greatest pressure, second case.",
    }
}

const DRAUGHT: Type = number(M, 0.01, 40.0);
const STRESS: Type = number(N_PER_MM2, -3000.0, 3000.0);
const CONCENTRATION: Type = ratio(1.0, 5.0);

pub static FATIGUE: Statement = Statement {
    keyword: "fatigue",
    help: "The service that fatigue is worked out for. The still water moments of that service go in `still_water`.",
    example: "fatigue {\n  design_life = 30\n  design_draught = 11 m\n}",
    name: Naming::None,
    properties: &[
        property("design_life", ratio(25.0, 100.0), Number(25.0), "In years."),
        property("design_draught", DRAUGHT, Derived("the ship's `draught`"), "Draught in the full load, at departure."),
        property(
            "normal_ballast_draught",
            DRAUGHT,
            Derived("the ship's `ballast_draught`"),
            "Draught in normal ballast, at departure.",
        ),
        property(
            "ballast_block_coefficient",
            ratio(0.3, 1.0),
            Derived("the ship's `block_coefficient`"),
            "Block coefficient in normal ballast. CSR-OT scales the heave by it.",
        ),
    ],
    block: true,
    ..PLAIN
};

const CONNECTION: Statement = Statement {
    name: Naming::None,
    value: Some(Type::Count { max: 32 }),
    properties: &[
        property(
            "attachment",
            number(MM, 10.0, 5000.0),
            Derived("longer than earns any credit"),
            "Length of the weld on the longitudinal's flange, scallop included.",
        ),
        property(
            "clearance",
            number(MM, 0.0, 500.0),
            Derived("under 8 mm"),
            "On an angle or a bulb, from the edge of the flange to the face of what is welded to it.",
        ),
        property(
            "span",
            SPAN,
            Derived("the web frame spacing"),
            "Bending span for fatigue. It ends where a bracket is half as deep as the longitudinal.",
        ),
        property(
            "offset",
            number(MM, 0.0, 2000.0),
            Number(0.0),
            "From the end of that span to the nearer weld toe, into the span.",
        ),
        property(
            "deformation_factor",
            CONCENTRATION,
            Derived("the rule's value"),
            "CSR-OT's K_d, where an FE analysis gives the relative deflection of the supports.",
        ),
        property(
            "axial_factor",
            CONCENTRATION,
            Derived("the table's for type 1, else a safe-side stand-in"),
            "CSR-H's K_a, the larger of toe and heel.",
        ),
        property(
            "bending_factor",
            CONCENTRATION,
            Derived("the table's for type 1, else a safe-side stand-in"),
            "CSR-H's K_b, the larger of toe and heel.",
        ),
    ],
    ..PLAIN
};

pub static FRAME_CONNECTION: Statement = Statement {
    keyword: "frame_connection",
    help: "How longitudinals are joined to web frames and floors, by the number of its sketch in the rules' table (C.1.7 in \
           CSR-OT). It turns on their fatigue check. It may stand in a section, a panel or a row, and the innermost counts.",
    example: "frame_connection = 1, attachment 150",
    ..CONNECTION
};

pub static BULKHEAD_CONNECTION: Statement = Statement {
    keyword: "bulkhead_connection",
    help: "As `frame_connection`, at transverse bulkheads and wash bulkheads.",
    example: "bulkhead_connection = 5, span 4.6 m",
    ..CONNECTION
};

pub static HOT_SPOT: Statement = Statement {
    keyword: "hot_spot",
    help: "A place where a fatigue crack may start, with stresses from your FE model. Another section does not inherit it.",
    example: "hot_spot knuckle {\n  plate = \"inner_bottom/D\"\n  weld_toe = 16\n  \
              reading = full_load, near 170, far 140\n  reading = normal_ballast, near 120, far 100\n}",
    properties: &[
        property(
            "plate",
            Type::Text,
            Required,
            "The member that would crack, named as in reports but without its section. It gives thickness and steel.",
        ),
        property("joint", Type::Choice(Joint::CHOICES), Word("welded"), "What meets there."),
        property(
            "weld_toe",
            number(MM, 0.0, 200.0),
            Fallback::None,
            "CSR-OT: from the intersection of the plates in the model to the toe of the weld.",
        ),
        property(
            "element_size",
            number(MM, 1.0, 200.0),
            Derived("the plate's net50 thickness"),
            "CSR-OT: the length of the two elements that are read.",
        ),
        property(
            "angle",
            number(DEGREE, 0.0, 90.0),
            Fallback::None,
            "CSR-BC: between the two plates; at a knuckle, the slope to the horizontal.",
        ),
        property(
            "ground",
            Type::Flag,
            Flag(false),
            "CSR-BC: whether the toe is ground. A fillet must also have deep or full penetration, and not be a boxing weld.",
        ),
        property(
            "exposed_to",
            Type::CompartmentName,
            Derived("ballast, the more corrosive"),
            "CSR-BC: the space that the hot spot faces.",
        ),
        property(
            "predominant",
            Type::Flag,
            Flag(false),
            "CSR-BC: whether the waves that are left out of the readings are known to give smaller ranges.",
        ),
        property(
            "knuckle",
            Type::Choice(Knuckle::CHOICES),
            Fallback::None,
            "CSR-BC: selects the simplified method, for which the readings are membrane stresses of the coarse mesh.",
        ),
        property(
            "radius",
            number(MM, 10.0, 5000.0),
            Fallback::None,
            "Of a `bent` knuckle, to the upper surface of the plate.",
        ),
        property(
            "thicker_web",
            Type::Flag,
            Flag(false),
            "Whether the floor under a knuckle, or at a stool the girder, has an insert as thick as the inner bottom.",
        ),
        property(
            "longitudinal_rib",
            Type::Flag,
            Flag(false),
            "Whether a knuckle has a longitudinal rib or a gusset, which keeps a bend from flexing.",
        ),
        property("transverse_rib", Type::Flag, Flag(false), "Whether a hopper knuckle has transverse ribs."),
    ],
    children: &[&READING],
    block: true,
    ..PLAIN
};

pub static READING: Statement = Statement {
    keyword: "reading",
    repeats: true,
    help: "Two stresses beside a hot spot, across the crack, with tension positive. CSR-OT takes one for each loading \
           condition: the combined stress ranges of C/2.4.2.7. CSR-BC takes one for each load case as well.",
    example: "reading = full_load, case H1, near 120, far 104",
    name: Naming::None,
    value: Some(Type::Choice(Voyage::CHOICES)),
    properties: &[
        property("case", Type::Choice(WaveCase::CHOICES), Fallback::None, "CSR-BC: the load case."),
        property(
            "near",
            STRESS,
            Required,
            "On the surface of the first element (CSR-OT) or at 0.5 t (CSR-BC); for a `knuckle`, at 1.5 frame spacings.",
        ),
        property(
            "far",
            STRESS,
            Required,
            "On the surface of the second element (CSR-OT) or at 1.5 t (CSR-BC); for a `knuckle`, at 2.5 frame spacings.",
        ),
        property("mean", STRESS, Derived("no credit for compression"), "CSR-OT: the hot spot's stress in still water."),
    ],
    ..PLAIN
};
