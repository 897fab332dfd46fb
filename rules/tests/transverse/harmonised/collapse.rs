//! Ultimate and residual strength.

use scantling_hull::problem::Severity;

use super::*;

#[test]
fn a_tanker_sags_with_its_full_load() {
    let (design, [_, M_wv]) = (harmonised(centreline("")), wave_moments(200.0, 32.0));
    let M_sw = still_water_moments(200.0, 32.0)[1];
    let ultimate = design.checker().ultimate().unwrap();
    design.check("", "ultimate-strength").requires(1.1 * (M_sw + 1.2 * 1.05 * M_wv)).offers(ultimate.sagging);
    let loaded = design.changing("let tanks", "still_water, sagging 1400 MNm, full_load_sagging 1400 MNm;let tanks");
    loaded.check("", "ultimate-strength").requires(1.1 * (1.4e6 + 1.3 * 1.05 * M_wv));
}

#[test]
fn a_full_load_that_is_not_stated_can_only_warn() {
    let (design, [_, M_wv]) = (harmonised(centreline("")), wave_moments(200.0, 32.0));
    let M_sw = design.checker().ultimate().unwrap().sagging / 1.1 - 1.25 * 1.05 * M_wv;
    let design = design.changing("let tanks", &format!("still_water, sagging {M_sw:.0} kNm;let tanks"));
    assert_eq!(design.check("", "ultimate-strength").record().severity(), Some(Severity::Warning));
}

#[test]
fn the_double_bottom_of_an_empty_hold_counts_in_hogging() {
    let hogging = |moments: &str| bulk_carrier().changing("still_water,", &format!("still_water, {moments},"));
    let (at_sea, [M_wv, _]) = (hogging("hogging 90000 MNm, harbour_hogging 90000 MNm"), wave_moments(200.0, 30.0));
    at_sea.check("", "ultimate-strength").requires(1.1 * 1.1 * (9e7 + 1.2 * 1.05 * M_wv));
    let empty =
        at_sea.changing("bc_b", "bc_a").changing("cargo_mass 16200", "cargo_mass 16200, empty_in_alternate true");
    empty.check("", "ultimate-strength").requires(1.1 * 1.25 * (9e7 + 1.2 * 1.05 * M_wv));
    hogging("flooded_hogging 90000 MNm").check("", "ultimate-strength").requires(1.1 * 1.1 * (9e7 + 1.2 * 0.8 * M_wv));
}

/// The plating of the ship with two bulkheads, to port: the ends of each panel.
const PANELS: [(&str, [f64; 4]); 8] = [
    ("bottom/A", [0.0, 0.0, 24.0, 0.0]),
    ("side/A", [24.0, 0.0, 24.0, 22.0]),
    ("deck/A", [0.0, 22.0, 24.0, 22.0]),
    ("inner_bottom/A", [0.0, 2.0, 20.0, 2.0]),
    ("hopper/A", [20.0, 2.0, 22.0, 4.0]),
    ("inner_side/A", [22.0, 4.0, 22.0, 22.0]),
    ("centre_girder/A", [0.0, 0.0, 0.0, 2.0]),
    ("wall/W", [10.0, 2.0, 10.0, 22.0]),
];

/// kNm, of the net50 steel at yield, without that for which `is_lost`.
fn plastic_moment(thicknesses: &[f64], is_lost: impl Fn(f64, f64) -> bool) -> f64 {
    let mut fibres = Vec::new();
    for (&(_, [y_0, z_0, y_1, z_1]), t) in PANELS.iter().zip(thicknesses) {
        for (side, share) in
            [1.0, -1.0].into_iter().flat_map(|side| (0..400).map(move |step| (side, (f64::from(step) + 0.5) / 400.0)))
        {
            let (y, z) = (side * (y_0 + share * (y_1 - y_0)), z_0 + share * (z_1 - z_0));
            let force = 315.0 * t * f64::hypot(y_1 - y_0, z_1 - z_0) / 400.0 * if y_1 == 0.0 { 0.5 } else { 1.0 };
            fibres.extend((!is_lost(y, z)).then_some((z, force)));
        }
    }
    fibres.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut above = fibres.iter().map(|fibre| fibre.1).sum::<f64>() / 2.0;
    let axis = fibres.iter().find(|fibre| {
        above -= fibre.1;
        above <= 0.0
    });
    fibres.iter().map(|(z, force)| force * (z - axis.unwrap().0).abs()).sum()
}

#[test]
fn steel_too_stocky_to_buckle_keeps_the_plastic_moment_of_what_is_left() {
    let stocky = |deck: &str| {
        let design = harmonised(two_bulkheads("")).changing("web_frame_spacing = 5", "web_frame_spacing = 0.1");
        let design = design.changing("(24, 22)\n    strake A = 16", &format!("(24, 22);strake A = {deck}"));
        let design = (0..4).fold(design, |design, _| design.changing("= 18 AH32", "= 100 AH32"));
        (0..3).fold(design, |design, _| design.changing("= 16 AH32", "= 100 AH32"))
    };
    let net50 = |design: &Design, deck: f64| {
        PANELS.map(|(name, _)| if name == "deck/A" { deck } else { 100.0 } - design.corrosion(name) / 2.0)
    };
    let required =
        |sense: usize| 1.1 * still_water_moments(260.0, 48.0)[sense] + 0.67 * wave_moments(260.0, 48.0)[sense];
    // A grounding takes 28.8 m of the bottom up to 2 m, where the inner bottom is. Every position is tried.
    let design = stocky("100");
    let thicknesses = net50(&design, 100.0);
    let grounded = |edge: f64| plastic_moment(&thicknesses, |y, z| z <= 2.0 && (edge - 28.8..=edge).contains(&y));
    let least = (0..=48).map(|step| grounded(24.0 - 0.2 * f64::from(step))).fold(f64::MAX, f64::min);
    let found = design.check("", "residual-strength");
    assert_near(found.requires(required(0)).verdict().offered, least, 0.005);
    // With a light deck, a collision is worse: it takes 3 m of one side, 13.2 m down from the deck.
    let design = stocky("25");
    let struck = plastic_moment(&net50(&design, 25.0), |y, z| y >= 21.0 && z >= 8.8);
    assert_near(design.check("", "residual-strength").requires(1.1 * required(0)).verdict().offered, struck, 0.005);
}
