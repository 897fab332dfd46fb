//! The stress concentration at a hopper or lower stool knuckle (7/4/3.3).

use scantling_hull::schema::{Joint, Knuckle};

use crate::check::{Cause, Gap};
use crate::fatigue::hot_spots::Detail;
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

const CLAUSE: &str = "7/4/3.3.3";

/// Whether the rule's table of `K0` reaches this thickness and slope.
pub fn is_tabled(t: f64, theta: f64) -> bool {
    (16.0..=30.0).contains(&t) && (40.0..=90.0).contains(&theta)
}

/// By the formula, since the table has no column between 50 and 90 degrees, where a straight line falls 4% short.
fn basic_factor(t: f64, theta: f64, trace: &mut Trace) -> f64 {
    step!(trace, Text, CLAUSE, K0: "" = 0.14 * theta * (1.15 - 0.0033 * theta) / pow(0.5 * t, 0.2 + 0.0028 * theta));
    K0
}

/// `K_gl`
pub fn concentration(detail: Detail, knuckle: Knuckle, trace: &mut Trace) -> Result<f64, Gap> {
    let (spot, t, at_stool) = (detail.spot, detail.thickness, knuckle == Knuckle::LowerStool);
    if detail.size.profile().is_some() {
        return Err(Gap::new(Cause::MissingInput, "the `plate` of a `knuckle` is a strake, not a profile"));
    }
    trace.heading(|| "Stress concentration at the knuckle".into());
    input!(trace, theta: "deg" = detail.needs(spot.angle, "angle")?, "slope to the horizontal (given)");
    let K0 = basic_factor(t, theta, trace);
    let bend = if spot.joint.value == Joint::Bent { Some(detail.needs(spot.radius, "radius")? / t) } else { None };
    let by_bend = |welded, sharp, round| bend.map_or(welded, |ratio| interpolate(&[(4.0, sharp), (8.0, round)], ratio));
    let fitted = |is_fitted: bool, factor: f64| if is_fitted { factor } else { 1.0 };
    let with = |is_fitted: bool| if is_fitted { "with" } else { "without" };
    // At a stool the knuckle runs across the ship, so girder and floor, and the two ribs, change places.
    let (web, rib) = if at_stool { ("girder", "longitudinal") } else { ("floor", "transverse") };
    let (along, across) =
        if at_stool { (false, spot.longitudinal_rib) } else { (spot.longitudinal_rib, spot.transverse_rib) };
    lookup!(trace, Text, CLAUSE, K1: "" = by_bend(1.7, 1.75, 2.8), "{}", bend.map_or("welded".into(), |ratio| format!("bent, R/t {ratio:.2}")));
    lookup!(trace, Text, CLAUSE, K2: "" = fitted(spot.thicker_web, 0.9), "{} a thicker {web}", with(spot.thicker_web));
    lookup!(trace, Text, CLAUSE, K3: "" = fitted(along, by_bend(0.9, 0.85, 0.55)), "{}", if at_stool { "none at a stool".into() } else { format!("{} a gusset or longitudinal rib", with(along)) });
    lookup!(trace, Text, CLAUSE, K4: "" = fitted(across, 0.9), "{} {rib} ribs", with(across));
    step!(trace, Text, CLAUSE, K_gl: "" = K0 * K1 * K2 * K3 * K4);
    Ok(K_gl)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_formula_gives_every_value_of_the_rules_table() {
        let table = [
            (16.0, [3.0, 3.2, 3.4, 4.2]),
            (18.0, [2.9, 3.1, 3.3, 4.0]),
            (20.0, [2.8, 3.0, 3.2, 3.8]),
            (22.0, [2.7, 2.9, 3.1, 3.6]),
            (24.0, [2.6, 2.8, 3.0, 3.5]),
            (26.0, [2.6, 2.7, 2.9, 3.4]),
            (28.0, [2.5, 2.7, 2.8, 3.3]),
            (30.0, [2.4, 2.6, 2.7, 3.2]),
        ];
        for (t, row) in table {
            for (theta, expected) in [40.0, 45.0, 50.0, 90.0].into_iter().zip(row) {
                assert!(is_tabled(t, theta));
                assert_rounds_to(basic_factor(t, theta, &mut Trace::default()), expected, 1);
            }
        }
    }
}
