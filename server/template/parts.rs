//! The text that a new ship of either type has: its opening, its double bottom and its closing.

use scantling_hull::model::Date;

use super::dimensions::Dimensions;
use super::grid::{Grid, metres, rounded};

/// On a longer ship the web frames are too far apart for bulb flats.
const LONGEST_WITH_BULBS: f64 = 215.0;
const LONGEST_IN_AH32: f64 = 330.0;

pub const CLOSING: &str = "
# Where to go from here:
# - Copy the section and its compartments under other names to check another part of the ship.
# - Move a section to a file of its own, and write here: include \"midship.ship\"
# - Waive a rule inside a block: allow \"plate-buckling\", because \"accepted by class\"
# - `scantling report` lists every check, and `scantling draw` draws the section.
";

const TIGHT: &str =
    "    # Girders and stringers let ballast through, unless they are tight. This one parts port from starboard.
    tight = true
";

/// Up to the block coefficient. `older` is the edition of a contract before July 2015.
pub fn opening([name, kind, older]: [&str; 3], contract: Date, size: Dimensions, draughts: [f64; 2]) -> String {
    let [length, breadth, depth, draught, ballast_draught] =
        [size.length, size.breadth, size.depth, draughts[0], draughts[1]].map(metres);
    format!(
        "\
# The midship section of a {name}, sized to pass. Change it into your own ship.
# Try it: make a plate thinner, then run `scantling check` on this file or watch your editor.
#
# Each line is one statement, and `#` starts a comment.
# Positions are in m; thicknesses, profiles and stiffener spacings in mm. A written unit converts.
# x runs forward from the aft end of the rule length, y to port, and z up from the baseline.

ship \"New {name}\" {{
  type = {kind}
  # The date selects the rules: CSR-H from 2015-07-01, and {older} from 2006-04-01 until then.
  contract = {contract}
  # Rule length, moulded breadth and depth, scantling draught, and least draught in ballast.
  length = {length} m
  breadth = {breadth} m
  depth = {depth} m
  draught = {draught} m
  ballast_draught = {ballast_draught} m
"
    )
}

/// The sizes that sizing starts from, each with its grade.
pub struct Start {
    pub plate: String,
    pub profile: String,
    pub small_profile: String,
    pub grade: &'static str,
}

impl Start {
    pub fn of(length: f64) -> Start {
        let grade = if length > LONGEST_IN_AH32 { "AH36" } else { "AH32" };
        let profile = if length > LONGEST_WITH_BULBS { "T 300x12+100x16" } else { "HP 200x9" };
        Start {
            plate: format!("{} {grade}", rounded(6.0 + length / 30.0, 0.5)),
            profile: format!("{profile} {grade}"),
            small_profile: format!("HP 160x8 {grade}"),
            grade,
        }
    }

    pub fn bottom_and_bilge(&self, bottom: &Grid, girders: &[usize]) -> String {
        let (Start { plate, profile, .. }, keel) = (self, metres(rounded(1.5 * bottom.pitch, 0.05)));
        let bottom_strakes = bottom.strakes(plate, 1, None);
        let bottom_rows = bottom.rows_between(&format!("BL = {profile}"), &[girders, &[bottom.spaces + 1]].concat());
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
"
        )
    }

    /// The hopper runs from the last girder to `side`, which is given by name and value, and rises from `tank_top` to `knuckle`.
    pub fn inner_bottom_and_hopper(
        &self,
        bottom: &Grid,
        girders: &[usize],
        (side, y): (&str, f64),
        [tank_top, knuckle]: [f64; 2],
    ) -> String {
        let (Start { plate, profile, .. }, last) = (self, girders.last().copied().unwrap_or(0));
        let floor_strakes = Grid { spaces: last, ..*bottom }.strakes(plate, 0, None);
        let floor_rows = bottom.rows_between(&format!("TL = {profile}"), girders);
        let slope = Grid::between("", 0.0, (y - bottom.at(last)).hypot(knuckle - tank_top), bottom.pitch);
        let (slope_strakes, slope_row) = (slope.strakes(plate, 0, None), slope.filled(&format!("HL = {profile}")));
        let [foot, knuckle] = [bottom.at(last), knuckle].map(metres);
        format!(
            "
  panel inner_bottom {{
    role = inner_bottom
    path = (0, tank_top) -> ({foot}, tank_top)
{floor_strakes}{floor_rows}  }}

  panel hopper {{
    role = hopper
    path = ({foot}, tank_top) -> ({side}, {knuckle})
    # A position with no `y` or `z` is the distance along the path.
{slope_strakes}{slope_row}  }}
"
        )
    }

    /// `lines` are those of the bottom's grid, from the centreline outward.
    pub fn girders(&self, bottom: &Grid, lines: &[usize], tank_top: f64) -> String {
        let plate = &self.plate;
        let grid = Grid::between("z", 0.0, tank_top, bottom.pitch);
        let girder = |(number, line): (usize, usize)| {
            let (name, tight, profile) = match number {
                0 => ("centre_girder".to_owned(), TIGHT, &self.profile),
                _ => (format!("girder_{number}"), "", &self.small_profile),
            };
            let (y, row) = (metres(bottom.at(line)), grid.filled(&format!("GL = {profile}")));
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
        lines.iter().copied().enumerate().map(girder).collect()
    }
}
