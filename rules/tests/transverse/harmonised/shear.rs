//! Hull girder shear in a longitudinal bulkhead, which also carries part of the double bottom's load.

use super::*;
use crate::arithmetic::*;

#[test]
fn a_centreline_bulkhead_loses_thickness_near_a_transverse_one() {
    let found = harmonised(centreline("")).changing("x = 100", "x = 91").changing("strake W = 16", "strake W = 40");
    let found = found.check("wall/W", "plate-buckling");
    let [A_1, A_2, A_3] = ["A_1", "A_2", "A_3"].map(|area| found.step(area));
    // Five floors. The sea alone, under 28 x 24 m, outweighs the cargo less the sea in ballast.
    let K_3 = 0.4 * 5.0 / 6.0 - (0.504 - 0.076 * A_1 / A_2 - 0.156 * A_2 / A_3);
    let F_db = HEAD * 28.0 * 24.0 * 12.0;
    found.shows("K_3", K_3).shows("F_db", F_db).shows("dQ_3", 0.5 * K_3.max(0.0) * F_db);
}

#[test]
fn each_of_two_bulkheads_takes_its_share() {
    let design = harmonised(two_bulkheads("")).changing("x = 130", "x = 120");
    let found = design.changing("strake W = 16", "strake W = 60").check("wall/W", "hull-girder-shear");
    let [A_1, A_2, A_3, n, x_blk] = ["A_1", "A_2", "A_3", "n", "x_blk"].map(|symbol| found.step(symbol));
    found.shows("K_3", 0.5 * n / (1.0 + n) / 1.5 - (0.353 - 0.049 * A_1 / A_2 - 0.095 * A_2 / A_3));
    let t_d = found.step("dQ_3") / (20.0 * 120.0 / 0.78) * (1.0 - x_blk / (2.5 * (n + 1.0))) * 2.0;
    found.shows("dQ_3", 0.5 * found.step("K_3") * found.step("F_db")).shows("t_d", t_d).shows("t_sfc", 58.0 - t_d);
}

#[test]
fn buckling_takes_still_water_and_wave_shear_together() {
    let found = harmonised(centreline("")).changing("88 .. 112\n", "88 .. 112; still_water, shear 20000\n");
    let found = found.changing("x = 100", "x = 110").check("inner_side/A", "plate-buckling");
    let Q = 20_000.0 + found.step("Q_wv_LC").abs();
    found.shows("Q", Q).shows("tau_hg", Q * found.step("q_v") / found.step("t_n50"));
}
