//! The text of a new single side bulk carrier, with sizes that are only a start for sizing. Its arrangement follows a
//! designer's habits; the rules judge the result.

use scantling_hull::model::Date;
use scantling_hull::wording::trimmed;

use super::arrangement::BILGE_CLEARANCE;
use super::dimensions::Dimensions;
use super::grid::{Grid, divided, metres, rounded};
use super::parts::{CLOSING, Start, opening};

/// m: the upright plate under the coaming, and the coaming.
const HATCH_GIRDER: f64 = 0.8;
const COAMING: f64 = 1.4;
const SPACES_PER_GIRDER: usize = 5;
/// The topside tank slopes at 30 degrees, so that cargo trims itself.
const TOPSIDE_SLOPE: f64 = 0.577;

/// Lengths are in m.
struct Draft {
    size: Dimensions,
    start: Start,
    draught: f64,
    frame_space: f64,
    hold_length: f64,
    bilge_radius: f64,
    tank_top: f64,
    hopper_top: f64,
    topside_foot: f64,
    /// The y of the coaming, and the height of the deck there.
    hatch_side: f64,
    crown: f64,
    bottom: Grid,
    /// Lines of the bottom grid. The last is under the foot of the hopper.
    girders: Vec<usize>,
}

pub fn draft(size: Dimensions, contract: Date) -> String {
    let draft = Draft::of(size);
    let Draft { start, bottom, girders, .. } = &draft;
    let panels = [
        start.bottom_and_bilge(bottom, girders),
        stronger(draft.side()),
        stronger(draft.deck()),
        start.inner_bottom_and_hopper(
            bottom,
            girders,
            ("half_breadth", size.breadth / 2.0),
            [draft.tank_top, draft.hopper_top],
        ),
        stronger(draft.topside()),
        start.girders(bottom, girders, draft.tank_top),
    ];
    format!("{}{}{}}}\n{CLOSING}", draft.particulars(contract), draft.spaces(), panels.concat())
}

/// The hatch leaves little deck, so the upper hull is of stronger steel.
fn stronger(panels: String) -> String {
    panels.replace("AH32", "AH36")
}

impl Draft {
    fn of(size: Dimensions) -> Draft {
        let (Dimensions { length, breadth, depth }, half_breadth) = (size, size.breadth / 2.0);
        let (pitch, frame_space) =
            (rounded(0.64 + length / 1500.0, 0.01).min(0.86), rounded(0.62 + length / 1000.0, 0.01).min(0.93));
        let flat = half_breadth - (breadth / 19.0).clamp(1.0, 2.4) - BILGE_CLEARANCE;
        let bottom =
            Grid { axis: "y", origin: 0.0, pitch, spaces: (flat / pitch).round() as usize, name: Some("pitch") };
        let hopper_foot = bottom.line_near(half_breadth - (0.135 * breadth).min(0.24 * depth)).min(bottom.spaces - 1);
        let tank_top = rounded(breadth / 18.0, 0.05).max(1.2);
        let (hatch_side, crown) = (rounded(0.245 * breadth, 0.1), depth + rounded(breadth / 65.0, 0.05));
        let topside_depth = (TOPSIDE_SLOPE * (half_breadth - hatch_side)).min(0.3 * depth);
        let mut draft = Draft {
            size,
            start: Start::of(length),
            draught: rounded((0.72 * depth).min(0.08 * length), 0.1),
            frame_space,
            hold_length: rounded((0.16 * length).min(26.0), 3.0 * frame_space),
            bilge_radius: half_breadth - bottom.at(bottom.spaces) - BILGE_CLEARANCE,
            tank_top,
            hopper_top: rounded(tank_top + half_breadth - bottom.at(hopper_foot), 0.05),
            topside_foot: rounded(crown - HATCH_GIRDER - topside_depth, 0.05),
            hatch_side,
            crown,
            bottom,
            girders: divided(0, hopper_foot, hopper_foot.div_ceil(SPACES_PER_GIRDER)),
        };
        // A bulk carrier's web frames are close, so bulb flats serve at any length that the range of tees would overdo.
        draft.start.profile = Start::of(length - 40.0).profile;
        draft
    }

    /// t: about what the hull displaces along the hold, less its own weight.
    fn cargo_mass(&self) -> f64 {
        rounded(0.95 * self.size.breadth * self.draught * self.hold_length, 100.0)
    }

    fn particulars(&self, contract: Date) -> String {
        let draughts = [self.draught, rounded(0.43 * self.draught, 0.1)];
        let opening = opening(["bulk carrier", "bulk_carrier", "CSR-BC"], contract, self.size, draughts);
        let [half_breadth, bilge_radius, tank_top, hatch_side, topside_foot] =
            [self.size.breadth / 2.0, self.bilge_radius, self.tank_top, self.hatch_side, self.topside_foot].map(metres);
        let [pitch, frame_space] = [self.bottom.pitch, self.frame_space].map(|spacing| trimmed(1e3 * spacing, 0));
        let shear = trimmed(self.cargo_mass() / 250.0, 0);
        format!(
            "{opening}  block_coefficient = 0.86
  speed = 14.5 kn
  # Ore in every other hold. `bc_b` carries it in all holds, and `bc_c` only light cargo.
  notation = bc_a
}}

# Replace this with the loading manual's limits, and add its `hogging` and `sagging` moments.
still_water {{
  shear = {shear} MN
}}

# `let` names a value, so that it is changed in one place. Arithmetic works anywhere.
let pitch = {pitch} mm
let frame_space = {frame_space} mm
let half_breadth = {half_breadth} m
let bilge_radius = {bilge_radius} m
let tank_top = {tank_top} m
let topside_foot = {topside_foot} m
let hatch_side = {hatch_side} m
"
        )
    }

    fn spaces(&self) -> String {
        let (x, depth) = (rounded(self.size.length / 2.0, 0.1), self.size.depth);
        let [aft, forward, x, hatch, top, middle, high] = [
            x - self.hold_length / 2.0,
            x + self.hold_length / 2.0,
            x,
            rounded(0.62 * self.hold_length, self.frame_space),
            self.crown + COAMING,
            rounded(depth / 2.0, 1.0),
            rounded(depth - 1.0, 0.1),
        ]
        .map(metres);
        let [cargo, ore] = [1.0, 1.8].map(|share| trimmed(rounded(share * self.cargo_mass(), 100.0), 0));
        format!(
            "let this_hold = {aft} m .. {forward} m

# You type no pressures: they follow from what each space holds and where it lies.
# `extent` is the x of its aft and forward bulkheads.
compartment hold {{
  content = dry_bulk
  extent = this_hold
  hatch_length = {hatch} m
  # Its cargo with all holds loaded alike, and with ore in every other hold.
  # A hold that is empty then has `empty_in_alternate = true` instead.
  cargo_mass = {cargo} t
  alternate_mass = {ore} t
}}

compartment double_bottom {{
  content = ballast
  extent = this_hold
  # Emptied and refilled at sea. `flow_through` gives higher pressures.
  exchange = sequential
}}

compartment topside_tank {{
  content = ballast
  extent = this_hold
  exchange = sequential
}}

# Describe the port half; it is mirrored to starboard.
section midship {{
  x = {x} m
  web_frame_spacing = 3 * frame_space

  # Any point (y, z) inside a compartment places it. The plating around the point bounds it.
  space hold = (2, {middle})
  space double_bottom = (2, 0.6)
  space topside_tank = (half_breadth - 0.5 m, {high})

  # The hatch closes the hold over its opening, and carries nothing.
  hatch cover = (0, {top}) -> (hatch_side, {top})
"
        )
    }

    fn grid(&self, axis: &'static str, from: f64, to: f64) -> Grid {
        Grid::between(axis, from, to, self.bottom.pitch)
    }

    fn side(&self) -> String {
        let (Start { plate, profile, grade, .. }, depth) = (&self.start, self.size.depth);
        let (lower, upper) = (
            self.grid("z", self.bilge_radius + BILGE_CLEARANCE, self.hopper_top),
            self.grid("z", self.topside_foot, depth),
        );
        let what = format!("SL = {profile}");
        let rows = lower.row(&what, 0, lower.spaces - 1) + &upper.filled(&what);
        let span = self.topside_foot - self.hopper_top;
        let seams = [self.hopper_top - 0.2, self.hopper_top + span / 2.0, self.topside_foot + 0.2, depth - 1.8];
        let mut strakes = String::new();
        for (name, seam) in
            "ABCD".chars().zip(seams).filter(|&(name, seam)| name != 'D' || seam > self.topside_foot + 1.2)
        {
            strakes += &format!("    strake {name} = {plate}, to z {}\n", metres(rounded(seam, 0.05)));
        }
        let height = rounded(50.0 * span, 25.0).max(200.0);
        let [frame, bracket] =
            [height, rounded(1.6 * height, 25.0)].map(|height| format!("T {height}x12+125x14 {grade}"));
        let [foot, lower, upper, depth] =
            [self.hopper_top, rounded(0.14 * span, 0.05), rounded(0.1 * span, 0.05), depth].map(metres);
        format!(
            "
  panel side {{
    role = side
    path = (half_breadth, bilge_radius) -> (half_breadth, {depth})
{strakes}    strake S = {plate}
{rows}    # Between the tanks the side is framed transversely. A bracket's profile is that of
    # frame and bracket together, at the tank's corner.
    frames SF = {frame}, every frame_space, from z {foot}, to z topside_foot {{
      lower_bracket = {bracket}, length {lower}
      upper_bracket = {bracket}, length {upper}
    }}
  }}
"
        )
    }

    fn deck(&self) -> String {
        let Start { plate, profile, small_profile, .. } = &self.start;
        let (grid, thickness) =
            (self.grid("y", self.hatch_side, self.size.breadth / 2.0), plate.trim_end_matches(self.start.grade));
        let (strakes, row) = (grid.strakes("plating AH36", 0, None), grid.filled(&format!("DL = {profile}")));
        let [crown, depth, middle, top] =
            [self.crown, self.size.depth, self.crown + COAMING / 2.0, self.crown + COAMING].map(metres);
        format!(
            "
  panel deck {{
    # A `let` inside a block holds only there.
    let plating = {thickness}mm

    role = deck
    path = (hatch_side, {crown}) -> (half_breadth, {depth})
{strakes}    # `count` can stand in for `to`.
{row}  }}

  panel coaming {{
    role = coaming
    # It stops at each end of the hatch, so it is no part of the hull girder.
    effective = false
    path = (hatch_side, {crown}) -> (hatch_side, {top})
    strake A = {plate}
    stiffeners CL = {small_profile}, from z {middle}, to z {top}, every 700, toward outboard
  }}
"
        )
    }

    fn topside(&self) -> String {
        let (Start { plate, profile, .. }, knuckle) = (&self.start, self.crown - HATCH_GIRDER);
        let slope = self.grid("", 0.0, (self.size.breadth / 2.0 - self.hatch_side).hypot(knuckle - self.topside_foot));
        let (strakes, row) = (slope.strakes(plate, 0, None), slope.filled(&format!("WL = {profile}")));
        let [knuckle, crown] = [knuckle, self.crown].map(metres);
        format!(
            "
  panel topside {{
    role = topside
    path = (half_breadth, topside_foot) -> (hatch_side, {knuckle})
{strakes}{row}  }}

  panel hatch_girder {{
    role = topside
    path = (hatch_side, {knuckle}) -> (hatch_side, {crown})
    strake A = {plate}
  }}
"
        )
    }
}
