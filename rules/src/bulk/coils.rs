//! Where the dunnage under a row of steel coils bears on a plate panel.

use scantling_hull::model::SteelCoils;

/// The gap between two coils, as a share of their length. It reproduces CSR-BC Ch 6 Sec 1 Table 4.
const GAP: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LoadPoints {
    /// The most dunnages that one panel carries: n_2.
    pub count: f64,
    /// m between the outermost, or the breadth of a single one: l_p.
    pub spread: f64,
    /// More than 10 on the panel, or than 5 under a coil: the load counts as spread over the whole length.
    pub uniform: bool,
}

impl LoadPoints {
    /// On a panel that is `length` m long.
    pub fn on(coils: &SteelCoils, length: f64) -> LoadPoints {
        let n_3 = coils.dunnages;
        let offset = |index: f64| (index / n_3 + GAP * (index / n_3).floor()) * coils.length;
        let count = (1..=10).take_while(|&index| offset(f64::from(index)) < length - 1e-9).count() as f64 + 1.0;
        let uniform = count > 10.0 || n_3 > 5.0;
        let spread = match count {
            _ if uniform => length,
            1.0 => (coils.dunnage_breadth.value / 1000.0).min(length),
            _ => offset(count - 1.0),
        };
        LoadPoints { count, spread, uniform }
    }
}
