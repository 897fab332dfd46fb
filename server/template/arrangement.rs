//! Where a new tanker's plating and stiffeners stand. These are a designer's habits; the rules judge the result.

use super::dimensions::Dimensions;
use super::grid::{Grid, divided, rounded};

/// m from each end of the bilge's curve to the next longitudinal.
pub const BILGE_CLEARANCE: f64 = 0.1;
/// A wider ship has three cargo tanks abreast, as a VLCC does.
const WIDEST_WITH_ONE_BULKHEAD: f64 = 52.0;
const SPACES_PER_STRINGER: usize = 6;

/// Lengths are in m.
pub struct Arrangement {
    pub dimensions: Dimensions,
    pub draught: f64,
    pub ballast_draught: f64,
    pub web_frame_spacing: f64,
    pub tank_length: f64,
    pub bilge_radius: f64,
    pub tank_top: f64,
    /// The y of the inner side.
    pub inner_hull: f64,
    pub camber: f64,
    /// Its last line is the last longitudinal before the bilge.
    pub bottom: Grid,
    /// From the first longitudinal above the bilge to the deck.
    pub side: Grid,
    /// Lines of the bottom grid. A bulkhead on line 0 is on the centreline.
    pub bulkhead: usize,
    pub hopper_foot: usize,
    /// Lines of the side grid: each stringer from the top of the hopper, and then the deck.
    pub levels: Vec<usize>,
}

impl Arrangement {
    pub fn of(dimensions: Dimensions) -> Arrangement {
        let Dimensions { length, breadth, depth } = dimensions;
        let half_breadth = breadth / 2.0;
        let pitch = rounded(0.73 + length / 2500.0, 0.01);
        let web_frame_spacing = rounded(0.8 + length / 72.0, 0.1).min(5.6);
        let tank_top = rounded(breadth / 15.0, 0.05).clamp(2.0, 3.2);
        let inner_hull = half_breadth - rounded(breadth / 18.0, 0.1).clamp(2.0, 3.6);

        let flat = half_breadth - (breadth / 20.0).clamp(1.6, 2.6) - BILGE_CLEARANCE;
        let spaces = (flat / pitch).round() as usize;
        let bottom = Grid { axis: "y", origin: 0.0, pitch, spaces, name: Some("pitch") };
        let bilge_radius = half_breadth - bottom.at(spaces) - BILGE_CLEARANCE;
        let side = Grid::between("z", bilge_radius + BILGE_CLEARANCE, depth, pitch);

        let hopper_foot = bottom.line_near(inner_hull - (0.07 * breadth).max(2.0));
        let hopper_rise = (1.3 * (inner_hull - bottom.at(hopper_foot))).min(0.25 * depth);
        let hopper_top = side.line_near(tank_top + hopper_rise);
        let stringers = (side.spaces - hopper_top + SPACES_PER_STRINGER / 2) / SPACES_PER_STRINGER;
        Arrangement {
            dimensions,
            draught: rounded((0.685 * depth).min(0.08 * length), 0.1),
            ballast_draught: rounded(2.0 + 0.026 * length, 0.1).min(rounded(0.45 * depth, 0.1)),
            web_frame_spacing,
            tank_length: rounded(0.13 * length, web_frame_spacing),
            bilge_radius,
            tank_top,
            inner_hull,
            camber: rounded(breadth / 55.0, 0.05),
            bottom,
            side: Grid { name: Some("side_pitch"), ..side },
            bulkhead: if breadth > WIDEST_WITH_ONE_BULKHEAD { bottom.line_near(0.19 * breadth) } else { 0 },
            hopper_foot,
            levels: divided(hopper_top, side.spaces, stringers),
        }
    }

    pub fn half_breadth(&self) -> f64 {
        self.dimensions.breadth / 2.0
    }

    pub fn deck_height(&self, y: f64) -> f64 {
        self.dimensions.depth + self.camber * (1.0 - y / self.half_breadth())
    }

    /// Lines of the bottom grid, from the centreline outward.
    pub fn girders(&self) -> Vec<usize> {
        let mut lines = vec![0, self.bulkhead, self.hopper_foot];
        lines.dedup();
        lines
    }

    /// Stiffeners no further apart than those of the bottom.
    pub fn grid(&self, axis: &'static str, from: f64, to: f64) -> Grid {
        Grid::between(axis, from, to, self.bottom.pitch)
    }
}
