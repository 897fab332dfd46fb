//! Shear flow against closed forms, and for equilibrium.

use scantling_hull::shear_flow::ShearFlow;

use crate::*;

fn flow(section: &Section) -> ShearFlow {
    let shape = |id: scantling_hull::model::LongitudinalId| section[section[id].group].profile.shape(0.0);
    ShearFlow::of(section, section.layout.as_ref().unwrap(), |strake| section[strake].thickness, shape)
}

/// 20 m wide and 10 m deep, all 20 mm thick.
fn barge(centre_web: bool) -> Section {
    let web =
        if centre_web { "panel web {\n role = other\n path = (0, 0) -> (0, 10)\n strake W = 20 A\n }" } else { "" };
    read(&format!("ship {{\n type = other\n depth = 10\n}}\nsection box {{\n panel skin {{\n role = other\n path = (0, 0) -> (10, 0) -> (10, 10) -> (0, 10)\n strake A = 20 A\n }}\n{web}\n}}")).sound()
}

#[test]
fn one_cell_gives_the_first_moment_over_the_inertia() {
    let section = barge(false);
    let (flow, side) = (flow(&section), scantling_hull::layout::StripId(1));
    let inertia = 2.0 * 20.0 * 0.02 * 25.0 + 2.0 * 0.02 * 1000.0 / 12.0;
    assert_near(flow[side].ends[0], 10.0 * 0.02 * 5.0 / inertia, 1e-12);
    assert_near(flow[side].peak, (10.0 * 0.02 * 5.0 + 5.0 * 0.02 * 2.5) / inertia, 1e-12);
}

#[test]
fn two_cells_share_the_force_so_that_neither_twists() {
    // The flange's flow is zero at c from the middle web. No twist, with b = h = 10, asks for
    // 2 (b^2 / 2 - b c) + h (b - c) - 2 h c = 0, so c = 4. The middle web then takes 2 c of each flange.
    let section = barge(true);
    let (flow, layout) = (flow(&section), section.layout.as_ref().unwrap());
    let web = layout.strips_of(scantling_hull::model::StrakeId(1))[0];
    let inertia = 2.0 * 20.0 * 0.02 * 25.0 + 3.0 * 0.02 * 1000.0 / 12.0;
    assert_near(flow[web].ends[0], 8.0 * 0.02 * 5.0 / inertia, 1e-12);
    assert_near(flow.share(layout, web), (8.0 * 0.02 * 5.0 * 10.0 + 0.02 * 1000.0 / 12.0) / inertia, 1e-12);
}

#[test]
fn a_stiffened_multi_cell_section_is_in_equilibrium() {
    let section = read(TANKER).sound();
    let (flow, layout) = (flow(&section), section.layout.as_ref().unwrap());
    assert_near(layout.strip_ids().map(|strip| flow.share(layout, strip)).sum(), 1.0, 1e-9);
    assert_near(
        layout.strip_ids().map(|strip| flow[strip].mean * (layout[strip].ends[1].y - layout[strip].ends[0].y)).sum(),
        0.0,
        1e-9,
    );
    for node in layout.nodes.iter().filter(|node| node.longitudinals.is_empty()) {
        assert_near(
            node.strips.iter().map(|&(strip, end)| flow[strip].ends[end] * if end == 0 { 1.0 } else { -1.0 }).sum(),
            0.0,
            1e-9,
        );
    }
}
