//! The words that properties choose from.

use super::choices;

choices! {
    pub enum ShipType {
        OilTanker = "oil_tanker": "A double hull oil tanker with integral tanks.",
        BulkCarrier = "bulk_carrier": "A single or double side skin bulk carrier.",
        Other = "other": "Any other hull or box girder. No rule is checked; it gets section properties only.",
    }
}

choices! {
    /// An edition of the Common Structural Rules.
    pub enum Edition {
        CsrOt = "csr_ot": "CSR for Double Hull Oil Tankers: contracts from 1 April 2006 to 30 June 2015.",
        CsrBc = "csr_bc": "CSR for Bulk Carriers: contracts from 1 April 2006 to 30 June 2015.",
        CsrH = "csr_h": "The harmonised CSR for both types: contracts from 1 July 2015.",
    }
}

choices! {
    pub enum Notation {
        BcA = "bc_a": "Heavy cargo, with specified holds empty.",
        BcB = "bc_b": "Heavy cargo, with all holds loaded.",
        BcC = "bc_c": "Cargo lighter than 1 t/m3.",
    }
}

choices! {
    /// The type of freeboard under the Load Line Convention.
    pub enum Freeboard {
        A = "type_a": "A tanker's freeboard.",
        B = "type_b": "The full freeboard of a dry cargo ship.",
        B60 = "type_b_60": "Reduced by 60% of the difference between types B and A.",
        B100 = "type_b_100": "Reduced to that of type A.",
    }
}

choices! {
    pub enum Content {
        CargoOil = "cargo_oil": "A cargo or slop tank.",
        Ballast = "ballast": "A water ballast tank.",
        DryBulk = "dry_bulk": "A bulk carrier's hold.",
        Fuel = "fuel": "A fuel or lubricating oil tank.",
        FreshWater = "fresh_water": "A fresh water tank.",
        Void = "void": "A closed empty space or cofferdam.",
        PipeTunnel = "pipe_tunnel": "A pipe tunnel or duct keel. It corrodes as a void does.",
        Dry = "dry": "A ventilated dry space: a store, a passage or a machinery space.",
    }
}

impl Content {
    pub fn is_liquid(self) -> bool {
        matches!(self, Content::CargoOil | Content::Ballast | Content::Fuel | Content::FreshWater)
    }
}

choices! {
    pub enum Exchange {
        FlowThrough = "flow_through": "Water is pumped through the full tank and out of the air pipe at sea.",
        Sequential = "sequential": "The tank is emptied and refilled.",
    }
}

choices! {
    pub enum Role {
        Bottom = "bottom": "Bottom shell. The strake on the centreline is the keel.",
        Bilge = "bilge": "The turn of the bilge.",
        Side = "side": "Side shell. The top strake is the sheer strake.",
        Deck = "deck": "A deck.",
        InnerBottom = "inner_bottom": "The tank top of the double bottom.",
        Hopper = "hopper": "The sloping plate of a hopper tank.",
        InnerSide = "inner_side": "The inner skin of a double side.",
        Topside = "topside": "The sloping plate of a topside tank.",
        Bulkhead = "bulkhead": "A longitudinal bulkhead.",
        Girder = "girder": "A longitudinal girder.",
        Stringer = "stringer": "A horizontal stringer.",
        Coaming = "coaming": "A hatch side coaming.",
        Other = "other": "Any other plating, such as a platform or a face plate.",
    }
}

impl Role {
    pub fn is_shell(self) -> bool {
        matches!(self, Role::Bottom | Role::Bilge | Role::Side)
    }
}

choices! {
    pub enum Toward {
        Up = "up": "Upward.",
        Down = "down": "Downward.",
        Inboard = "inboard": "Toward the centreline; on the centreline, to starboard.",
        Outboard = "outboard": "Away from the centreline; on the centreline, to port.",
    }
}

choices! {
    pub enum Ends {
        Fixed = "fixed": "Continuous through the supports, or bracketed at both ends.",
        OneFixed = "one_fixed": "Fixed at one end and free to rotate at the other.",
        Pinned = "pinned": "Free to rotate at both ends, as a sniped stiffener is. It is left out of the hull girder.",
    }
}

choices! {
    pub enum Measured {
        Axis = "axis": "`every` runs along the same measure as `from`.",
        Along = "along": "`every` runs along the plate, whatever `from` is measured in.",
    }
}

choices! {
    pub enum WebAttitude {
        Square = "square": "The web stands square to the plate.",
        Upright = "upright": "The web is vertical, as under a cambered deck.",
        Level = "level": "The web is horizontal, as on a flared side.",
    }
}

choices! {
    /// The letter of a steel grade.
    pub enum Toughness {
        A = "A": "Grade A, or AH.",
        B = "B": "Grade B.",
        D = "D": "Grade D, or DH.",
        E = "E": "Grade E, or EH.",
        F = "F": "Grade FH.",
    }
}

choices! {
    /// What an oil tanker is for, as far as the scope of the rules depends on it.
    pub enum Service {
        Oil = "oil": "Crude oil or oil products in integral tanks, with or without chemicals.",
        OreOil = "ore_oil": "A combined ore and oil carrier. The rules do not cover it.",
        Obo = "obo": "An oil, bulk and ore carrier. The rules do not cover it.",
        Chemicals = "chemicals": "A chemical tanker with no certificate for oil. The rules do not cover it.",
        Asphalt = "asphalt": "Asphalt alone. The rules do not cover it.",
        Offshore = "offshore": "An FPSO or FSO. The rules do not cover it.",
        IndependentTanks = "independent_tanks": "Oil in independent tanks alone. The rules do not cover it.",
    }
}

choices! {
    pub enum Conversion {
        None = "none": "Built as a tanker.",
        Partial = "partial": "Converted, keeping some of its cargo block.",
        CargoBlock = "cargo_block": "Converted with a whole new cargo block.",
    }
}

choices! {
    pub enum Connection {
        Rigid = "rigid": "The overlap and brackets make a rigid joint.",
        Flexible = "flexible": "The joint can rotate, so the inboard end takes more.",
    }
}

choices! {
    pub enum Supports {
        Fixed = "fixed": "Fixed at both ends.",
        Propped = "propped": "Pinned at its start, and fixed at its other end.",
        Pinned = "pinned": "Pinned at both ends.",
        Cantilever = "cantilever": "Free at its start, and fixed at its other end.",
    }
}

choices! {
    pub enum Distribution {
        Uniform = "uniform": "The same all along.",
        Triangular = "triangular": "From nothing at one end to twice the mid-span value at the fixed end.",
    }
}

choices! {
    pub enum Run {
        Across = "across": "Square to the member's flange.",
        Along = "along": "Parallel to the member's flange.",
    }
}

choices! {
    pub enum End {
        Both = "both": "Both ends.",
        Start = "start": "The inboard or lower end.",
        End = "end": "The outboard or upper end.",
    }
}
