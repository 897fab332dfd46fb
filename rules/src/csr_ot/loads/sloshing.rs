//! Sloshing pressures (7/4.2), in kN/m2.

use scantling_hull::model::{Compartment, Particulars};
use scantling_hull::schema::Content;

use super::motions::Condition;
use super::tank::Liquid;
use super::{g, rho_sw};
use crate::check::Basis;
use crate::maths::*;
use crate::shared::sloshing::tank::{Sloshing, breadth_at, length, moves_freely};
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// CI-T2: the greatest filling with the heavy cargo, as a share of the tank's height.
pub fn heavy_filling_limit(compartment: &Compartment) -> Option<f64> {
    Some(min(max(compartment.density.value, rho_sw) / compartment.heavy_density?, 1.0))
}

fn lengthwise(L: f64, rho: f64, l_slh: f64, f_slh: f64, trace: &mut Trace) -> f64 {
    step!(trace, Text, "7/4.2.2.1", P_slh_lng: "kN/m2" = rho * g * l_slh * f_slh * (0.4 - (0.39 - 1.7 * l_slh / L) * L / 350.0));
    P_slh_lng
}

fn crosswise(ship: &Particulars, condition: Condition, rho: f64, b_slh: f64, f_slh: f64, trace: &mut Trace) -> f64 {
    let (B, GM) = (ship.breadth, condition.gm(ship, trace));
    step!(trace, Cross, "7/4.2.3.1", P_slh_t: "kN/m2" = 7.0 * rho * g * f_slh * max(b_slh / B - 0.3, 0.0) * pow(GM, 0.75));
    P_slh_t
}

/// The density and the filling factor at a share of the tank's height.
fn filled(liquid: &Liquid, filling: f64, trace: &mut Trace) -> (f64, f64) {
    let (compartment, height) = (liquid.compartment, liquid.tank.bounds.max.z - liquid.tank.bounds.min.z);
    let heavy = compartment.heavy_density.filter(|_| filling <= heavy_filling(compartment, height) + 1e-9);
    let usual = liquid.density(&mut Trace::default());
    input!(trace, rho: "t/m3" = max(heavy.unwrap_or(usual), usual), "density of the {}", if heavy.is_some() { "heavy cargo (CI-T2)" } else { "content" });
    step!(trace, Text, "7/4.2.2.1", f_slh: "" = 1.0 - 2.0 * pow(0.7 - filling, 2.0));
    (rho, f_slh)
}

/// As a share of the height; zero with no heavy cargo.
fn heavy_filling(compartment: &Compartment, height: f64) -> f64 {
    compartment.heavy_filling.map(|(filling, _)| filling / height).or(heavy_filling_limit(compartment)).unwrap_or(0.0)
}

/// `None` when the liquid moves freely in a tank of unknown length.
pub fn pressures(liquid: &Liquid, web_spacing: f64, trace: &mut Trace) -> Option<Sloshing> {
    let Liquid { ship, compartment, tank } = *liquid;
    trace.heading(|| format!("Sloshing in {}", compartment.name));
    let (cellular, is_cargo) = (compartment.cellular, compartment.content == Content::CargoOil);
    let cellular_ballast = cellular.value && compartment.content == Content::Ballast;
    lookup!(trace, Text, "7/4.2.4", P_slh_min: "kN/m2" = if cellular_ballast { 12.0 } else { 20.0 }, "least sloshing pressure; {}cellular ({})", if cellular.value { "" } else { "not " }, given_or_default(cellular.given));
    if !moves_freely(compartment) {
        return Some(Sloshing { P_min: P_slh_min, ..Sloshing::default() });
    }
    let l_slh = length(compartment, compartment.extent?.length(), web_spacing, (Basis::Text, "7/4.2.2.3"), trace);
    let heavy = min(heavy_filling(compartment, tank.bounds.max.z - tank.bounds.min.z), 0.95);
    let fillings = (1..=19).map(|step| 0.05 * f64::from(step)).chain([heavy].into_iter().filter(|&heavy| heavy > 0.0));
    let P_lng = trace.worst(
        fillings.clone().filter(|_| is_cargo || l_slh >= 0.03 * ship.length),
        |&P| P,
        |filling, trace| {
            let (rho, f_slh) = filled(liquid, filling, trace);
            Some(lengthwise(ship.length, rho, l_slh, f_slh, trace))
        },
    );
    let P_t = trace.worst(
        fillings.clone(),
        |&P| P,
        |filling, trace| {
            let (rho, f_slh) = filled(liquid, filling, trace);
            input!(trace, b_slh: "m" = breadth_at(tank, filling), "the tank's breadth at that filling");
            (is_cargo || b_slh >= 0.32 * ship.breadth).then(|| {
                crosswise(ship, if is_cargo { Condition::Part } else { Condition::Ballast }, rho, b_slh, f_slh, trace)
            })
        },
    );
    let b_slh = fillings.map(|filling| breadth_at(tank, filling)).fold(0.0, max);
    Some(Sloshing { P_lng: P_lng.unwrap_or(0.0), P_t: P_t.unwrap_or(0.0), P_min: P_slh_min, l_slh, b_slh })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::csr_ot::worked::{MR, VLCC};

    #[test]
    fn pressures_match_the_worked_values() {
        for (ship, l_slh, b_slh, along, across) in
            [(VLCC, 0.13 * 316.0, 22.0, 102.2, 40.2), (MR, 21.0, 14.1, 65.1, 45.0)]
        {
            assert_rounds_to(lengthwise(ship.length, 1.025, l_slh, 1.0, &mut Trace::default()), along, 1);
            assert_rounds_to(crosswise(&ship, Condition::Part, 1.025, b_slh, 1.0, &mut Trace::default()), across, 1);
        }
    }
}
