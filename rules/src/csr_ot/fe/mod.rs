//! The cargo tank and fine mesh analyses of 9/2 and Appendix B: how their models are made, and their limits.

mod idealisation;
pub mod limits;

use scantling_hull::fe::{Opening, Row, Stress};
use scantling_hull::schema::Representation;

use crate::check::Basis::{Text, Unconfirmed};
pub use crate::fe::has_stresses;
use crate::fe::{Modelling, Patch, von_mises};
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};
pub use idealisation::idealisation;

pub static MODELLING: Modelling = Modelling {
    net: [(0.5, (Text, "B/2.2.1.5")), (1.0, (Text, "B/3.2.1.5"))],
    mean_share,
    von_mises: (Unconfirmed, "B/2.7.2.3"),
    shear_correction: (Unconfirmed, "B/2.7.2.4"),
    has_combinations: true,
};

/// `h_0 / h` and `g_0`, for a web `h` mm high.
pub fn proportions(opening: &Opening, h: f64, trace: &mut Trace) -> (f64, f64) {
    input!(trace, h: "mm" = h, "height of the web");
    input!(trace, h_0: "mm" = opening.height, "height of the opening");
    input!(trace, l_0: "mm" = opening.length, "length of the opening");
    step!(trace, Text, "Table B.2.2", ratio: "" = h_0 / h);
    step!(trace, Unconfirmed, "Table B.2.2", g_0: "" = 1.0 + pow(l_0, 2.0) / (2.6 * pow(h - h_0, 2.0)));
    (ratio, g_0)
}

/// The least that Table B.2.2 asks of the model.
pub fn representation((ratio, g_0): (f64, f64)) -> Representation {
    match () {
        () if ratio >= 0.5 - 1e-9 || g_0 >= 2.0 => Representation::Geometry,
        () if ratio >= 0.35 - 1e-9 || g_0 >= 1.2 => Representation::MeanThickness,
        () => Representation::LeftOut,
    }
}

fn mean_share(opening: &Opening, h: f64, trace: &mut Trace) -> f64 {
    let (ratio, g_0) = trace.in_background(|trace| proportions(opening, h, trace));
    if g_0 < 1.2 {
        step!(trace, Unconfirmed, "Table B.2.2", share: "" = 1.0 - ratio);
        return share;
    }
    step!(trace, Unconfirmed, "Table B.2.2", share: "" = (1.0 - ratio) / g_0);
    share
}

/// The membrane stresses of a cargo tank element, with the shear corrected unless B/2.7.2.5 exempts it.
pub fn assessed(patch: &Patch, row: Row, trace: &mut Trace) -> Option<Stress> {
    let stress = patch.membrane(row, trace)?;
    let Some(areas @ [A_mod, A_s]) = patch.shear_areas(row, trace) else { return Some(stress) };
    let quiet = &mut Trace::default();
    let is_exempt = patch.zone.web.is_some_and(|web| web.lugs)
        && abs(A_mod - A_s) < 0.2 * A_mod
        && von_mises(stress, MODELLING.von_mises, quiet) < 0.8 * limits::permissible_stress(patch, row, quiet);
    if !is_exempt {
        return Some(patch.corrected(stress, areas, trace));
    }
    lookup!(trace, Text, "B/2.7.2.5", tau: "N/mm2" = stress.txy,
        "not corrected: every slot has a lug, the areas differ by under 20%, and the stress is under 80% of its limit");
    Some(Stress { txy: tau, ..stress })
}

/// N/mm2 along the member, with tension taken as zero (D/5.3.2).
pub fn compression(axes: fn([f64; 2]) -> [f64; 2], row: Row) -> f64 {
    max(-row.axial().or_else(|| row.membrane().map(|stress| axes([stress.sx, stress.sy])[0])).unwrap_or(f64::NAN), 0.0)
}
