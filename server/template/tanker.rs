//! The text of a new tanker, with sizes that are only a start for sizing. Its comments teach the format.

use scantling_hull::wording::trimmed;

use super::arrangement::Arrangement;
use super::grid::{Grid, divided, metres, rounded};

/// On a longer ship the web frames are too far apart for bulb flats.
const LONGEST_WITH_BULBS: f64 = 215.0;
const LONGEST_IN_AH32: f64 = 330.0;

struct Draft<'a> {
    ship: &'a Arrangement,
    /// Each a size and a grade.
    plate: String,
    profile: String,
    small_profile: String,
    grade: &'static str,
}

pub fn draft(ship: &Arrangement) -> String {
    let length = ship.dimensions.length;
    let grade = if length > LONGEST_IN_AH32 { "AH36" } else { "AH32" };
    let profile = if length > LONGEST_WITH_BULBS { "T 300x12+100x16" } else { "HP 200x9" };
    let draft = Draft {
        ship,
        plate: format!("{} {grade}", rounded(6.0 + length / 30.0, 0.5)),
        profile: format!("{profile} {grade}"),
        small_profile: format!("HP 160x8 {grade}"),
        grade,
    };
    let panels =
        [draft.shell(), draft.deck(), draft.inner_hull(), draft.bulkhead(), draft.girders(), draft.stringers()];
    format!("{}{}{}}}\n{CLOSING}", draft.particulars(), draft.spaces(), panels.concat())
}

const CLOSING: &str = "
# Where to go from here:
# - Copy the section and its compartments under other names to check another tank.
# - Move a section to a file of its own, and write here: include \"midship.ship\"
# - Waive a rule inside a block: allow \"plate-buckling\", because \"accepted by class\"
# - `scantling report` lists every check, and `scantling draw` draws the section.
";

impl Draft<'_> {
    fn particulars(&self) -> String {
        let ship = self.ship;
        let [length, breadth, depth] =
            [ship.dimensions.length, ship.dimensions.breadth, ship.dimensions.depth].map(metres);
        let [draught, ballast_draught, half_breadth, bilge_radius, tank_top, double_side] = [
            ship.draught,
            ship.ballast_draught,
            ship.half_breadth(),
            ship.bilge_radius,
            ship.tank_top,
            ship.half_breadth() - ship.inner_hull,
        ]
        .map(metres);
        let [pitch, side_pitch] = [ship.bottom, ship.side].map(|grid| trimmed(1e3 * grid.pitch, 0));
        format!(
            "\
# The midship section of a double hull oil tanker, sized to pass. Change it into your own ship.
# Try it: make a plate thinner, then run `scantling check` on this file or watch your editor.
#
# Each line is one statement, and `#` starts a comment.
# Positions are in m; thicknesses, profiles and stiffener spacings in mm. A written unit converts.
# x runs forward from the aft end of the rule length, y to port, and z up from the baseline.

ship \"New tanker\" {{
  type = oil_tanker
  # The date selects the rules: from 2006-04-01 to 2015-06-30 it falls under CSR-OT.
  contract = 2014-06-01
  # Rule length, moulded breadth and depth, scantling draught, and least draught in ballast.
  length = {length} m
  breadth = {breadth} m
  depth = {depth} m
  draught = {draught} m
  ballast_draught = {ballast_draught} m
  block_coefficient = 0.8
  speed = 15 kn
}}

# `let` names a value, so that it is changed in one place. Arithmetic works anywhere.
let pitch = {pitch} mm
let side_pitch = {side_pitch} mm
let half_breadth = {half_breadth} m
let bilge_radius = {bilge_radius} m
let tank_top = {tank_top} m
let inner_hull = half_breadth - {double_side} m
"
        )
    }

    fn spaces(&self) -> String {
        let ship = self.ship;
        let (x, bulkhead) = (rounded(ship.dimensions.length / 2.0, 0.1), ship.bottom.at(ship.bulkhead));
        let cargo_tanks = match ship.bulkhead {
            0 => vec![("cargo", ship.inner_hull / 2.0)],
            _ => vec![("cargo_centre", bulkhead / 2.0), ("cargo_wing", bulkhead.midpoint(ship.inner_hull))],
        };
        let (mut compartments, mut spaces) = (String::new(), String::new());
        for (name, y) in cargo_tanks {
            compartments += &format!("compartment {name} {{\n  content = cargo_oil\n  extent = tanks\n}}\n\n");
            spaces += &format!("  space {name} = ({y:.0}, {:.0})\n", 0.6 * ship.dimensions.depth);
        }
        let [aft, forward, x, frames] =
            [x - ship.tank_length / 2.0, x + ship.tank_length / 2.0, x, ship.web_frame_spacing].map(metres);
        format!(
            "let tanks = {aft} m .. {forward} m

# You type no pressures: they follow from what each tank holds and where it lies.
# `extent` is the x of its aft and forward bulkheads.
{compartments}compartment ballast {{
  content = ballast
  extent = tanks
  # Emptied and refilled at sea. `flow_through` gives higher pressures.
  exchange = sequential
}}

# Describe the port half; it is mirrored to starboard.
section midship {{
  x = {x} m
  web_frame_spacing = {frames} m

  # Any point (y, z) inside a compartment places it. The plating around the point bounds it.
{spaces}  space ballast = (2, 1)
"
        )
    }

    fn shell(&self) -> String {
        let (Draft { plate, profile, .. }, Arrangement { bottom, side, .. }) = (self, self.ship);
        let (keel, depth) = (metres(rounded(1.5 * bottom.pitch, 0.05)), metres(self.ship.dimensions.depth));
        let bottom_strakes = bottom.strakes(plate, 1, None);
        let stops = [self.ship.girders(), vec![bottom.spaces + 1]].concat();
        let bottom_rows = bottom.rows_between(&format!("BL = {profile}"), &stops);
        let (side_strakes, what) = (side.strakes(plate, 0, Some('S')), format!("SL = {profile}"));
        let side_rows = side.row(&what, 0, self.ship.levels[0] - 1) + &side.rows_between(&what, &self.ship.levels);
        format!(
            "
  # A panel is plating along a moulded line. Its role tells the rules what it is.
  panel bottom {{
    role = bottom
    path = (0, 0) -> (half_breadth - bilge_radius, 0)
    # Strakes follow the path: thickness as built, grade, and the seam. The last runs to the end.
    strake K = {plate}, to y {keel}
{bottom_strakes}    # Rows of longitudinals, with a gap where a girder stands. A profile is a bulb flat HP 220x10,
    # a flat bar FB 250x14, an angle L 250x90x12x16, or a tee T 400x11+150x20 (web, then flange).
{bottom_rows}  }}

  # A radius makes the path an arc. Ends within 20 mm of another panel join it.
  panel bilge {{
    role = bilge
    path = (half_breadth - bilge_radius, 0) -> (half_breadth, bilge_radius), radius bilge_radius
    strake A = {plate}
  }}

  panel side {{
    role = side
    path = (half_breadth, bilge_radius) -> (half_breadth, {depth})
{side_strakes}{side_rows}  }}
"
        )
    }

    fn deck(&self) -> String {
        let (ship, grade) = (self.ship, self.grade);
        let mut supports = vec![0.0, ship.bottom.at(ship.bulkhead), ship.inner_hull, ship.half_breadth()];
        supports.dedup();
        let what = format!("DL = {}", self.profile);
        let stretches: Vec<Grid> = supports.windows(2).map(|pair| ship.grid("y", pair[0], pair[1])).collect();
        let mut rows = String::new();
        for (index, grid) in stretches.iter().enumerate() {
            let on_centreline = index == 0 && ship.bulkhead > 0;
            rows += &grid.row(&what, usize::from(!on_centreline), grid.spaces - 1);
        }
        let strakes = ship.grid("y", 0.0, ship.half_breadth()).strakes(&format!("plating {grade}"), 0, None);
        let [crown, depth] = [ship.deck_height(0.0), ship.dimensions.depth].map(metres);
        let thickness = self.plate.trim_end_matches(grade);
        format!(
            "
  panel deck {{
    # A `let` inside a block holds only there.
    let plating = {thickness}mm

    role = deck
    path = (0, {crown}) -> (half_breadth, {depth})
{strakes}    # `count` can stand in for `to`. Add `, toward up` to put a row on top of the deck.
{rows}  }}
"
        )
    }

    fn inner_hull(&self) -> String {
        let (Draft { plate, profile, ship, .. }, Arrangement { bottom, side, levels, .. }) = (self, self.ship);
        let (foot, knuckle) = (bottom.at(ship.hopper_foot), side.at(levels[0]));
        let floor_strakes = Grid { spaces: ship.hopper_foot, ..*bottom }.strakes(plate, 0, None);
        let floor_rows = bottom.rows_between(&format!("TL = {profile}"), &ship.girders());
        let slope = ship.grid("", 0.0, (ship.inner_hull - foot).hypot(knuckle - ship.tank_top));
        let (slope_strakes, slope_row) = (slope.strakes(plate, 0, None), slope.filled(&format!("HL = {profile}")));
        let side_strakes = side.strakes(plate, levels[0], None);
        let side_rows = side.rows_between(&format!("IL = {profile}"), levels);
        let [foot, knuckle, top] = [foot, knuckle, ship.deck_height(ship.inner_hull)].map(metres);
        format!(
            "
  panel inner_bottom {{
    role = inner_bottom
    path = (0, tank_top) -> ({foot}, tank_top)
{floor_strakes}{floor_rows}  }}

  panel hopper {{
    role = hopper
    path = ({foot}, tank_top) -> (inner_hull, {knuckle})
    # A position with no `y` or `z` is the distance along the path.
{slope_strakes}{slope_row}  }}

  panel inner_side {{
    role = inner_side
    path = (inner_hull, {knuckle}) -> (inner_hull, {top})
{side_strakes}{side_rows}  }}
"
        )
    }

    fn bulkhead(&self) -> String {
        let ship = self.ship;
        let y = ship.bottom.at(ship.bulkhead);
        let grid = ship.grid("z", ship.tank_top, ship.deck_height(y));
        let what = format!("LL = {}", self.profile);
        let bands = divided(0, grid.spaces - 1, ship.levels.len());
        let rows: String = bands.windows(2).map(|pair| grid.row(&what, pair[0] + 1, pair[1])).collect();
        let (strakes, [y, top]) = (grid.strakes(&self.plate, 0, None), [y, ship.deck_height(y)].map(metres));
        format!(
            "
  panel bulkhead {{
    role = bulkhead
    path = ({y}, tank_top) -> ({y}, {top})
{strakes}{rows}  }}
"
        )
    }

    fn girders(&self) -> String {
        let (ship, plate) = (self.ship, &self.plate);
        let grid = ship.grid("z", 0.0, ship.tank_top);
        let girder = |(number, line): (usize, usize)| {
            let (name, tight, profile) = match number {
                0 => ("centre_girder".to_owned(), TIGHT, &self.profile),
                _ => (format!("girder_{number}"), "", &self.small_profile),
            };
            let (y, row) = (metres(ship.bottom.at(line)), grid.filled(&format!("GL = {profile}")));
            format!(
                "
  panel {name} {{
    role = girder
{tight}    path = ({y}, 0) -> ({y}, tank_top)
    strake web = {plate}
{row}  }}
"
            )
        };
        ship.girders().into_iter().enumerate().map(girder).collect()
    }

    fn stringers(&self) -> String {
        let (ship, grade) = (self.ship, self.grade);
        let row = ship.grid("y", ship.inner_hull, ship.half_breadth()).filled(&format!("PL = {}", self.small_profile));
        let stringer = |(number, &line): (usize, &usize)| {
            let z = metres(ship.side.at(line));
            format!(
                "
  panel stringer_{number} {{
    role = stringer
    path = (inner_hull, {z}) -> (half_breadth, {z})
    strake web = 10 {grade}
{row}  }}
"
            )
        };
        (1..).zip(&ship.levels[..ship.levels.len() - 1]).map(stringer).collect()
    }
}

const TIGHT: &str =
    "    # Girders and stringers let ballast through, unless they are tight. This one parts port from starboard.
    tight = true
";
