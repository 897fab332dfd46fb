//! Sloshing pressures (4/6/6), in kN/m2.

use scantling_hull::layout::Tank;
use scantling_hull::model::{Compartment, Particulars};
use scantling_hull::schema::Content;

use crate::check::Basis;
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::shared::sloshing::tank::{Sloshing, breadth_at, length, moves_freely};
use crate::trace::{Trace, given_or_default, input, lookup, step};

const CLAUSE: &str = "4/6/6";

fn lengthwise(L: f64, (rho_slh, f_slh): (f64, f64), l_slh: f64, trace: &mut Trace) -> f64 {
    step!(trace, Cross, CLAUSE, P_slh_lng: "kN/m2" = rho_slh * g * l_slh * f_slh * (0.4 - (0.39 - 1.7 * l_slh / L) * L / 350.0));
    P_slh_lng
}

fn crosswise(B: f64, content: Content, (rho_slh, f_slh): (f64, f64), b_slh: f64, trace: &mut Trace) -> f64 {
    let share = if content == Content::CargoOil { 0.24 } else { 0.33 };
    lookup!(trace, Cross, CLAUSE, GM: "m" = share * B, "0.24 B for a cargo tank, else 0.33 B");
    step!(trace, Cross, CLAUSE, P_slh_t: "kN/m2" = 7.0 * rho_slh * g * f_slh * max(b_slh / B - 0.3, 0.0) * pow(GM, 0.75));
    P_slh_t
}

/// `None` when the liquid moves freely in a tank of unknown length.
pub fn pressures(
    ship: &Particulars,
    compartment: &Compartment,
    tank: &Tank,
    web_spacing: f64,
    trace: &mut Trace,
) -> Option<Sloshing> {
    trace.heading(|| format!("Sloshing in {}", compartment.name));
    let is_free = moves_freely(compartment);
    lookup!(trace, Cross, CLAUSE, P_slh_min: "kN/m2" = if is_free { 20.0 } else { 12.0 }, "least sloshing pressure; {}cellular ({})", if is_free { "not " } else { "" }, given_or_default(compartment.cellular.given));
    if !is_free {
        return Some(Sloshing { P_min: P_slh_min, ..Sloshing::default() });
    }
    let l_slh = length(compartment, compartment.extent?.length(), web_spacing, (Basis::Cross, CLAUSE), trace);
    let height = tank.bounds.max.z - tank.bounds.min.z;
    let heavy_limit = min(compartment.heavy_filling.map_or(1.0, |(filling, _)| filling / height), 0.95);
    let fillings = (1..=19).map(|step| 0.05 * f64::from(step)).chain([heavy_limit]);
    let filled = |filling: f64, trace: &mut Trace| {
        let heavy = compartment.heavy_density.filter(|_| filling <= heavy_limit + 1e-9);
        input!(trace, rho_slh: "t/m3" = max(max(heavy.unwrap_or(0.0), compartment.density.value), rho_sw), "density of the {}", if heavy.is_some() { "heavy cargo" } else { "content" });
        step!(trace, Cross, CLAUSE, f_slh: "" = 1.0 - 2.0 * pow(0.7 - filling, 2.0));
        (rho_slh, f_slh)
    };
    let P_lng = trace.worst(
        fillings.clone(),
        |&P| P,
        |filling, trace| Some(lengthwise(ship.length, filled(filling, trace), l_slh, trace)),
    );
    let P_t = trace.worst(
        fillings.clone(),
        |&P| P,
        |filling, trace| {
            input!(trace, b_slh: "m" = breadth_at(tank, filling), "the tank's breadth at that filling");
            Some(crosswise(ship.breadth, compartment.content, filled(filling, trace), b_slh, trace))
        },
    );
    let b_slh = fillings.map(|filling| breadth_at(tank, filling)).fold(0.0, max);
    Some(Sloshing { P_lng: P_lng?, P_t: P_t?, P_min: P_slh_min, l_slh, b_slh })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pressures_match_the_worked_values() {
        assert_rounds_to(lengthwise(316.0, (1.025, 1.0), 40.0, &mut Trace::default()), 97.4, 1);
        assert_rounds_to(crosswise(58.0, Content::CargoOil, (1.025, 1.0), 22.0, &mut Trace::default()), 40.2, 1);
    }
}
