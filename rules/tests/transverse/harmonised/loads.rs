//! Pressures and stresses that govern only in a design made for them.

use super::*;
use crate::arithmetic::*;

fn tanker() -> Design {
    harmonised(centreline(""))
}

fn ballast(lines: &str) -> Design {
    tanker().changing("content = ballast", &format!("content = ballast;{lines}"))
}

#[test]
fn ballast_overflows_in_harbour_against_a_quarter_of_the_draught() {
    let found = ballast("exchange = sequential; air_pipe = 15").check("bottom/A", "plate-thickness");
    found.shows("P_ls", HEAD * 33.0 + 25.0).shows("P", HEAD * (33.0 - 3.0) + 25.0);
}

#[test]
fn a_ballast_hold_has_no_air_pipe() {
    let design = bulk_carrier()
        .changing("cargo_mass 16200", "cargo_mass 1000, ballast_hold true")
        .changing("content ballast", "content void");
    let found = design.check("inner_bottom/A", "plate-thickness");
    found.shows("h_air", 0.0).shows("P_ls", HEAD * 18.0);
}

#[test]
fn a_deck_load_grows_with_the_vertical_acceleration() {
    let found = tanker().changing("role = deck", "role = deck; deck_load = 400").check("deck/A", "plate-thickness");
    found.shows("P_dl", 400.0 * (1.0 + 1.05 * found.step("a_Z") / 9.81));
}

#[test]
fn green_sea_is_at_least_that_of_the_load_line() {
    let dry = bulk_carrier().changing("cargo_mass 16200", "cargo_mass 1000");
    dry.check("deck/A", "plate-thickness").shows("P_D", 34.3);
}

#[test]
fn sloshing_meets_the_still_water_stress_alone() {
    let found = tanker().check("deck/A", "sloshing");
    let stress = still_water_moments(200.0, 32.0)[0] * (18.0 - found.step("z_NA")) / found.step("I_v") / 1000.0;
    found.shows("sig_hg", stress);
}

#[test]
fn weaker_steel_is_held_to_its_own_stress() {
    let found = tanker()
        .changing("(16, 18)\n    strake A = 18 AH32", "(16, 18); strake A = 18 A")
        .check("side/A", "higher-strength-extent");
    found.requires(found.step("M").abs() * (18.0 - found.step("z_NA")) / found.step("I_v") / 1000.0);
}

#[test]
fn a_stiffener_far_stronger_than_its_plating_counts_in_part() {
    let design = tanker().changing("(0, 18)\n    strake W = 16 AH32", "(0, 18); effective = false; strake W = 9 A");
    let found = design
        .changing("WL = T 400x12+150x20 AH32", "WL = T 400x12+400x20 AH40")
        .check("wall/WL.3", "stiffener-modulus");
    // With 2.5 mm of corrosion the plate is 6.5 mm thick, so 600 mm of it counts. The plate's modulus is then the lesser.
    found.shows("R_eH", 235.0);
}

#[test]
fn a_grouped_row_needs_nine_tenths_of_its_worst() {
    let row = "stiffeners WL = T 400x12+150x20 AH32, from z 2.8, to z 17.2, every 800";
    let worst = tanker().check("wall/WL.1", "stiffener-modulus").verdict().required;
    tanker()
        .changing(row, &format!("{row}, grouped true"))
        .check("wall/WL.1", "stiffener-modulus")
        .requires(0.9 * worst);
}

#[test]
fn long_coils_load_a_panel_at_points_and_short_ones_evenly() {
    let with = |length: f64| {
        let coils = format!(
            "cargo_mass 16200 {{; steel_coils, mass 20, length {length}, diameter 1.5, tiers 2, dunnages 5; }}"
        );
        bulk_carrier().changing("cargo_mass 16200", &coils).check("inner_bottom/IL.3", "steel-coils")
    };
    with(1.0).shows("M", 20.0 * 2.0 * 3.0);
    let found = with(2.0);
    found.shows("F", 9.81 * found.step("M") * (1.0 + 0.8 * found.step("a_Z") / 9.81));
}
