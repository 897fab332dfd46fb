//! The words of FE results.

use crate::schema::{COORDINATE, Measure, THICKNESS, choices};
use crate::units::{M, MM, MM2, N_PER_MM2};

choices! {
    /// What a column of a stress table holds.
    pub enum Field {
        Element = "element": "The element's number.",
        Case = "case": "The name or number of the load case.",
        Group = "group": "The group, set or property that the element belongs to.",
        X = "x": "The centroid's place along the ship, from any origin.",
        Y = "y": "The centroid's distance to port of the centreline.",
        Z = "z": "The centroid's height above the baseline.",
        Length = "length": "The element's side in the direction of `sx`, or the size of a square one.",
        Breadth = "breadth": "The element's side in the direction of `sy`.",
        Area = "area": "A plate element's area.",
        Thickness = "thickness": "A plate element's thickness in the model.",
        Sx = "sx": "Membrane stress in the element's x direction, at its centroid.",
        Sy = "sy": "Membrane stress in the element's y direction.",
        Txy = "txy": "Membrane shear stress.",
        SxTop = "sx_top": "`sx` on the top surface.",
        SyTop = "sy_top": "`sy` on the top surface.",
        TxyTop = "txy_top": "`txy` on the top surface.",
        SxBottom = "sx_bottom": "`sx` on the bottom surface.",
        SyBottom = "sy_bottom": "`sy` on the bottom surface.",
        TxyBottom = "txy_bottom": "`txy` on the bottom surface.",
        Axial = "axial": "The axial stress of a rod or beam element.",
        SectionArea = "section_area": "The area of a rod's cross-section in the model.",
        Buckling = "buckling": "The buckling utilisation that the `buckling_program` found for the element's panel.",
    }
}

impl Field {
    pub const MEMBRANE: [Field; 3] = [Field::Sx, Field::Sy, Field::Txy];
    pub const TOP: [Field; 3] = [Field::SxTop, Field::SyTop, Field::TxyTop];
    pub const BOTTOM: [Field; 3] = [Field::SxBottom, Field::SyBottom, Field::TxyBottom];

    /// `None` for what names a row.
    pub const fn measure(self) -> Option<Measure> {
        Some(match self {
            Field::Element | Field::Case | Field::Group => return None,
            Field::X => Measure { unit: Some(M), min: -650.0, max: 650.0 },
            Field::Y | Field::Z => COORDINATE,
            Field::Length | Field::Breadth => Measure { unit: Some(MM), min: 2.0, max: 20_000.0 },
            Field::Area => Measure { unit: Some(MM2), min: 10.0, max: 1e8 },
            Field::Thickness => THICKNESS,
            Field::SectionArea => Measure { unit: Some(MM2), min: 10.0, max: 1e6 },
            Field::Buckling => Measure { unit: None, min: 0.0, max: 100.0 },
            _ => Measure { unit: Some(N_PER_MM2), min: -10_000.0, max: 10_000.0 },
        })
    }

    pub fn is_stress(self) -> bool {
        (Field::Sx..=Field::Axial).contains(&self)
    }
}

choices! {
    pub enum Mesh {
        Coarse = "coarse": "The model of three cargo tanks or holds, with about one element between stiffeners.",
        Fine = "fine": "A local model of a detail. For tankers its elements are at most 50 by 50 mm.",
        VeryFine = "very_fine": "A model of a hot spot, with elements about as large as the plate is thick. It serves fatigue only.",
    }
}

choices! {
    pub enum Sign {
        TensionPositive = "tension_positive": "Tension is positive, as most FE programs write it.",
        CompressionPositive = "compression_positive": "Compression is positive, as buckling programs write it.",
    }
}

choices! {
    pub enum StressUnit {
        Mpa = "MPa": "The same as N/mm2.",
        Kpa = "kPa": "The same as kN/m2.",
        Pa = "Pa": "The same as N/m2.",
    }
}

choices! {
    pub enum LengthUnit {
        Mm = "mm": "Millimetres.",
        Cm = "cm": "Centimetres.",
        M = "m": "Metres.",
    }
}

choices! {
    pub enum Decimal {
        Point = "point": "`1.234` is a little more than one.",
        Comma = "comma": "`1,234` is a little more than one.",
    }
}

choices! {
    pub enum Combination {
        Static = "static": "Static loads alone (S): in harbour, or a tank test. Its limits are the lower ones.",
        Dynamic = "dynamic": "Static and dynamic loads (S+D): at sea.",
    }
}

choices! {
    pub enum StressAxis {
        Along = "along": "`sx` runs along the ship in longitudinal plating and at a heel, along the member in a web, and \
            along the knuckles in a corrugation.",
        Across = "across": "`sy` does.",
    }
}

choices! {
    pub enum ProfilePart {
        Web = "web": "The web of a profile or a corrugation.",
        Flange = "flange": "Its flange or face plate.",
    }
}

choices! {
    pub enum Representation {
        LeftOut = "left_out": "The web is modelled whole, at its own thickness.",
        MeanThickness = "mean_thickness": "The web is modelled whole, but thinner.",
        Geometry = "geometry": "The model has a hole.",
    }
}

choices! {
    pub enum HeelPlace {
        SideGirder = "side_girder": "Where a transverse bulkhead's stringer meets the side's horizontal girder, on either.",
        LongitudinalBulkhead = "longitudinal_bulkhead": "On the horizontal stringer of a longitudinal bulkhead.",
    }
}
