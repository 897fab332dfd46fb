//! The dimensions that limit how slender a profile may be.

use scantling_hull::profile::{Form, Profile};

/// mm, from the middle of the web to the edge of the flange.
pub fn outstand(profile: &Profile) -> f64 {
    if profile.form == Form::Tee {
        profile.flange_breadth / 2.0
    } else {
        profile.flange_breadth - profile.web_thickness / 2.0
    }
}
