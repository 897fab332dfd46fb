//! A yard's short range of welded tees. Choosing among these is many times faster than searching the whole stock, and
//! leaves the ship with fewer different profiles.

use scantling_hull::model::Size;
use scantling_hull::profile::{Form, Profile};

use super::grid::rounded;

/// Lightest first.
fn range() -> impl DoubleEndedIterator<Item = Profile> {
    (12..=48).map(|step| {
        let height = 25.0 * f64::from(step);
        let web = rounded(height / 58.0 + 3.0, 0.5).max(12.0);
        let flange = [rounded(height / 3.0 + 12.0, 25.0), rounded(height / 28.0 + 5.0, 2.0).min(30.0)];
        Profile::flanged(Form::Tee, [height, web], flange)
    })
}

fn area(profile: &Profile) -> f64 {
    profile.shape(0.0).area
}

pub fn is_tee(size: Size) -> bool {
    area_of_tee(size).is_some()
}

fn area_of_tee(size: Size) -> Option<f64> {
    match size {
        Size::Profile(profile) if profile.form == Form::Tee => Some(area(&profile)),
        _ => None,
    }
}

/// `None` at the end of the range, and for what is no tee.
pub fn heavier(size: Size) -> Option<Size> {
    let own = area_of_tee(size)?;
    range().find(|tee| area(tee) > own).map(Size::Profile)
}

pub fn lighter(size: Size) -> Option<Size> {
    let own = area_of_tee(size)?;
    range().rfind(|tee| area(tee) < own).map(Size::Profile)
}
