//! The moment with all the steel at yield.

use scantling_hull::layout::Layout;
use scantling_hull::model::Section;

use super::elements::centroid_height;
use crate::member::Member;

/// Steel whose yield force, in MN, is spread evenly between two heights.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub heights: [f64; 2],
    pub force: f64,
}

/// kNm, with all the steel at yield. About any other height than the one that halves the force, the sum is greater.
pub fn plastic_moment(bands: &[Band]) -> f64 {
    let about = |axis: f64| -> f64 {
        let lever =
            |[a, b]: [f64; 2]| if a * b >= 0.0 { (a + b).abs() / 2.0 } else { (a * a + b * b) / (2.0 * (b - a).abs()) };
        bands.iter().map(|band| 1000.0 * band.force * lever(band.heights.map(|z| z - axis))).sum()
    };
    let heights = || bands.iter().flat_map(|band| band.heights);
    let (mut low, mut high) = (heights().fold(f64::MAX, f64::min), heights().fold(f64::MIN, f64::max));
    for _ in 0..40 {
        let third = (high - low) / 3.0;
        if about(low + third) < about(high - third) { high -= third } else { low += third }
    }
    about(low.midpoint(high))
}

/// kNm. `loss` is the thickness that each member has lost, in mm.
pub fn plastic(section: &Section, layout: &Layout, loss: &dyn Fn(Member) -> f64) -> f64 {
    let mut bands = Vec::new();
    for strip in layout.strips.iter().filter(|strip| section[strip.panel].effective) {
        let (strake, points) =
            (&section[strip.strake], || section[strip.panel].path.between(strip.girths[0], strip.girths[1]));
        let per_metre =
            (strake.thickness - loss(Member::Strake(strip.strake))).max(0.0) * 1e-3 * strake.material.yield_stress;
        bands.extend(
            points().zip(points().skip(1)).map(|(a, b)| Band { heights: [a.z, b.z], force: per_metre * a.distance(b) }),
        );
    }
    for &(id, _) in layout.nodes.iter().flat_map(|node| &node.longitudinals) {
        let (member, group) = (&section[id], &section[section[id].group]);
        let shape = group.profile.shape(loss(Member::Longitudinal(id)));
        // The profile is spread as far as its own inertia says, about its centroid.
        let [across, along, _] = shape.second_moments;
        let spread = (3.0 * (along * member.web.z.powi(2) + across * member.flange.z.powi(2)) / shape.area.max(1e-9))
            .sqrt()
            * 1e-3;
        let (z, force) = (centroid_height(member, &shape), shape.area * 1e-6 * group.material.yield_stress);
        bands.extend(section[group.panel].effective.then_some(Band { heights: [z - spread, z + spread], force }));
    }
    plastic_moment(&bands)
}
