use std::fmt;

use super::{HoldData, Lifetime, Material, Origin, Stated, Waiver, id};
use crate::schema::{Content, Conversion, Edition, Exchange, Freeboard, Notation, Service, ShipType};
use crate::span::Span;

/// Everything outside the sections.
#[derive(Clone, Debug, PartialEq)]
pub struct Ship {
    pub name: String,
    pub origin: Origin,
    pub kind: ShipType,
    /// Something that every check depends on could not be read.
    pub doubtful: bool,
    pub contract: Option<Date>,
    pub rules: Option<Edition>,
    pub contract_amended: Option<Date>,
    pub option_exercised: Option<Date>,
    pub design_altered: Option<Date>,
    pub service: Service,
    pub conversion: Conversion,
    pub original_contract: Option<Date>,
    /// With the forward double bottom tanks empty, and full.
    pub forward_draughts: [Option<f64>; 2],
    pub aft_peak_bulkhead: Option<f64>,
    /// `None` for `type = other`, and when they could not be read: no rule is checked then.
    pub particulars: Option<Particulars>,
    pub owners_extra: f64,
    /// The user's own, and where each is described.
    pub materials: Vec<(Material, Origin)>,
    pub frame_table: Option<FrameTable>,
    /// In order from aft.
    pub still_water: Vec<StillWater>,
    pub lifetime: Lifetime,
    pub compartments: Vec<Compartment>,
    pub waivers: Vec<Waiver>,
    /// Where each property of the `ship` statement is written.
    pub written: Vec<(&'static str, Span)>,
}

id!(CompartmentId indexes Ship { compartments: Compartment }, all by compartment_ids);

impl Ship {
    /// Where a property is written, or else the ship's name.
    pub fn span_of(&self, property: &str) -> Span {
        self.written.iter().find(|(name, _)| *name == property).map_or(self.origin.head, |&(_, span)| span)
    }

    pub fn material_origin(&self, name: &str) -> Option<Origin> {
        self.materials.iter().find(|(material, _)| material.name == name).map(|&(_, origin)| origin)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Particulars {
    pub length: f64,
    pub breadth: f64,
    pub depth: f64,
    pub draught: f64,
    pub ballast_draught: f64,
    pub block_coefficient: f64,
    /// Knots.
    pub speed: f64,
    pub bilge_keels: Stated<bool>,
    pub loaded_gm: Option<f64>,
    pub part_load_gm: Option<f64>,
    pub ballast_gm: Option<f64>,
    pub damaged_waterline: Stated<f64>,
    pub notation: Stated<Notation>,
    pub heavy_ballast_draught: Stated<f64>,
    /// t/m3: the greatest of a dry bulk cargo.
    pub cargo_density: Stated<f64>,
    /// t
    pub grab_mass: Option<f64>,
    /// t
    pub deadweight: Option<f64>,
    pub freeboard: Stated<Freeboard>,
    pub freeboard_length: Stated<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
}

impl Date {
    pub fn exists(self) -> bool {
        let leap = self.year.is_multiple_of(4) && (!self.year.is_multiple_of(100) || self.year.is_multiple_of(400));
        let days = match self.month {
            2 => 28 + u8::from(leap),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => 0,
        };
        (1..=days).contains(&self.day)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

/// A stretch along the ship.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub aft: f64,
    pub forward: f64,
}

impl Extent {
    pub fn middle(self) -> f64 {
        (self.aft + self.forward) / 2.0
    }

    pub fn length(self) -> f64 {
        self.forward - self.aft
    }

    /// To within a millimetre, since stations are often worked out from frame numbers.
    pub fn contains(self, x: f64) -> bool {
        (self.aft - 0.001..=self.forward + 0.001).contains(&x)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FrameTable {
    /// x of frame 0.
    pub origin: f64,
    /// Each run's spacing in m, and its last frame. The last run has no end.
    pub runs: Vec<(f64, f64)>,
}

impl FrameTable {
    pub fn x_of(&self, frame: f64) -> f64 {
        let (mut x, mut reached) = (self.origin, 0.0);
        for &(spacing, last) in &self.runs {
            x += spacing * (frame.min(last) - reached);
            reached = frame.min(last);
        }
        crate::units::tidy(x)
    }
}

/// Permissible still water loads at a station, as magnitudes in kNm and kN. `None` leaves a value to its default.
#[derive(Clone, Debug, PartialEq)]
pub struct StillWater {
    pub origin: Origin,
    /// `None` for the whole length.
    pub x: Option<f64>,
    pub hogging: Option<f64>,
    pub sagging: Option<f64>,
    pub harbour_hogging: Option<f64>,
    pub harbour_sagging: Option<f64>,
    pub flooded_hogging: Option<f64>,
    pub flooded_sagging: Option<f64>,
    pub flooded_shear: Option<f64>,
    pub full_load_sagging: Option<f64>,
    /// The actual moments in full load and in normal ballast, with hogging positive.
    pub service_moments: [Option<f64>; 2],
    /// Positive and negative.
    pub shear: [Option<f64>; 2],
    pub harbour_shear: [Option<f64>; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Compartment {
    pub name: String,
    pub origin: Origin,
    pub content: Content,
    pub extent: Option<Extent>,
    /// t/m3
    pub density: Stated<f64>,
    /// kN/m2
    pub valve_pressure: Stated<f64>,
    pub air_pipe: Stated<f64>,
    pub heated: Stated<bool>,
    pub exchange: Stated<Exchange>,
    pub cellular: Stated<bool>,
    pub web_openings: Stated<f64>,
    pub wash_bulkheads: f64,
    pub wash_openings: Stated<f64>,
    /// cm2
    pub wash_shear_area: Option<f64>,
    /// t/m3
    pub heavy_density: Option<f64>,
    pub heavy_filling: Option<(f64, Span)>,
    /// t/m3
    pub homogeneous_density: Option<f64>,
    /// t
    pub cargo_mass: Option<f64>,
    /// t
    pub alternate_mass: Option<f64>,
    pub ballast_hold: Stated<bool>,
    pub hold: HoldData,
    pub waivers: Vec<Waiver>,
    /// One of its properties could not be read, so its pressures are unknown.
    pub doubtful: bool,
}
