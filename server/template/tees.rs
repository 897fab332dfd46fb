//! A yard's short range of welded tees. Choosing among these is many times faster than searching the whole stock, and
//! leaves the ship with fewer different profiles.

use scantling_hull::profile::{Form, Profile};

use super::grid::rounded;

pub fn range() -> impl Iterator<Item = Profile> {
    (12..=48).flat_map(|step| {
        let height = 25.0 * f64::from(step);
        let web = rounded(height / 58.0 + 3.0, 0.5).max(12.0);
        let flange = [rounded(height / 3.0 + 12.0, 25.0), rounded(height / 28.0 + 5.0, 2.0).min(30.0)];
        // A hold's side frames corrode fast, and need the thicker webs.
        [0.0, 2.0, 4.0, 6.0].map(|more| Profile::flanged(Form::Tee, [height, web + more], flange))
    })
}
