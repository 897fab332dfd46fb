//! The text of a new tanker, with sizes that are only a start for sizing. Its comments teach the format.

use scantling_hull::model::Date;
use scantling_hull::wording::trimmed;

use super::arrangement::Arrangement;
use super::dimensions::Dimensions;
use super::grid::{Grid, divided, metres, rounded};
use super::parts::{CLOSING, Start, opening};

struct Draft<'a> {
    ship: &'a Arrangement,
    start: Start,
}

pub fn draft(dimensions: Dimensions, contract: Date) -> String {
    let ship = &Arrangement::of(dimensions);
    let draft = Draft { ship, start: Start::of(dimensions.length) };
    let girders = draft.start.girders(&ship.bottom, &ship.girders(), ship.tank_top);
    let panels = [draft.shell(), draft.deck(), draft.inner_hull(), draft.bulkhead(), girders, draft.stringers()];
    format!("{}{}{}}}\n{CLOSING}", draft.particulars(contract), draft.spaces(), panels.concat())
}

impl Draft<'_> {
    fn particulars(&self, contract: Date) -> String {
        let ship = self.ship;
        let [half_breadth, bilge_radius, tank_top, double_side] =
            [ship.half_breadth(), ship.bilge_radius, ship.tank_top, ship.half_breadth() - ship.inner_hull].map(metres);
        let [pitch, side_pitch] = [ship.bottom, ship.side].map(|grid| trimmed(1e3 * grid.pitch, 0));
        let opening = opening(
            ["tanker", "oil_tanker", "CSR-OT"],
            contract,
            ship.dimensions,
            [ship.draught, ship.ballast_draught],
        );
        format!(
            "{opening}  block_coefficient = 0.8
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
        let (Start { plate, profile, .. }, Arrangement { bottom, side, .. }) = (&self.start, self.ship);
        let (bottom, depth) =
            (self.start.bottom_and_bilge(bottom, &self.ship.girders()), metres(self.ship.dimensions.depth));
        let (side_strakes, what) = (side.strakes(plate, 0, Some('S')), format!("SL = {profile}"));
        let side_rows = side.row(&what, 0, self.ship.levels[0] - 1) + &side.rows_between(&what, &self.ship.levels);
        format!(
            "{bottom}
  panel side {{
    role = side
    path = (half_breadth, bilge_radius) -> (half_breadth, {depth})
{side_strakes}{side_rows}  }}
"
        )
    }

    fn deck(&self) -> String {
        let (ship, grade) = (self.ship, self.start.grade);
        let mut supports = vec![0.0, ship.bottom.at(ship.bulkhead), ship.inner_hull, ship.half_breadth()];
        supports.dedup();
        let what = format!("DL = {}", self.start.profile);
        let stretches: Vec<Grid> = supports.windows(2).map(|pair| ship.grid("y", pair[0], pair[1])).collect();
        let mut rows = String::new();
        for (index, grid) in stretches.iter().enumerate() {
            let on_centreline = index == 0 && ship.bulkhead > 0;
            rows += &grid.row(&what, usize::from(!on_centreline), grid.spaces - 1);
        }
        let strakes = ship.grid("y", 0.0, ship.half_breadth()).strakes(&format!("plating {grade}"), 0, None);
        let [crown, depth] = [ship.deck_height(0.0), ship.dimensions.depth].map(metres);
        let thickness = self.start.plate.trim_end_matches(grade);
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
        let (Start { plate, profile, .. }, ship @ Arrangement { bottom, side, levels, .. }) = (&self.start, self.ship);
        let knuckle = side.at(levels[0]);
        let floor = self.start.inner_bottom_and_hopper(
            bottom,
            &ship.girders(),
            ("inner_hull", ship.inner_hull),
            [ship.tank_top, knuckle],
        );
        let side_strakes = side.strakes(plate, levels[0], None);
        let side_rows = side.rows_between(&format!("IL = {profile}"), levels);
        let [knuckle, top] = [knuckle, ship.deck_height(ship.inner_hull)].map(metres);
        format!(
            "{floor}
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
        let what = format!("LL = {}", self.start.profile);
        let bands = divided(0, grid.spaces - 1, ship.levels.len());
        let rows: String = bands.windows(2).map(|pair| grid.row(&what, pair[0] + 1, pair[1])).collect();
        let (strakes, [y, top]) = (grid.strakes(&self.start.plate, 0, None), [y, ship.deck_height(y)].map(metres));
        format!(
            "
  panel bulkhead {{
    role = bulkhead
    path = ({y}, tank_top) -> ({y}, {top})
{strakes}{rows}  }}
"
        )
    }

    fn stringers(&self) -> String {
        let (ship, grade) = (self.ship, self.start.grade);
        let row =
            ship.grid("y", ship.inner_hull, ship.half_breadth()).filled(&format!("PL = {}", self.start.small_profile));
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
