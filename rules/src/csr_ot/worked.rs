//! The two ships that the worked values in the tests belong to.

use scantling_hull::model::{Particulars, Stated};
use scantling_hull::schema::Notation;

const fn ship(
    [length, breadth, depth, draught]: [f64; 4],
    block_coefficient: f64,
    speed: f64,
    ballast_draught: f64,
) -> Particulars {
    Particulars {
        length,
        breadth,
        depth,
        draught,
        ballast_draught,
        block_coefficient,
        speed,
        bilge_keels: Stated { value: true, given: false },
        loaded_gm: None,
        part_load_gm: None,
        ballast_gm: None,
        damaged_waterline: Stated { value: depth, given: false },
        notation: Stated { value: Notation::BcA, given: false },
        heavy_ballast_draught: Stated { value: 0.6 * draught, given: false },
    }
}

pub const VLCC: Particulars = ship([316.0, 58.0, 31.0, 22.0], 0.82, 15.5, 9.5);
pub const MR: Particulars = ship([174.0, 32.2, 19.0, 13.0], 0.80, 15.0, 6.5);
