//! The spacing of the web frames that carry each panel.

use scantling_hull::geometry::{Point, polygon};

use super::panel::Panel;
use crate::import::notes::{Kind, Notes};
use crate::import::outline::{is_near, middle, rounded};
use crate::import::sketch::Web;

/// m. A web may be cut away round a stiffener, and the hull changes shape between frames.
const NEAR: f64 = 0.3;

/// The section's, which is the commonest. Panels keep their own only where it differs.
pub fn of_web_frames(panels: &mut [Panel], webs: &[Web], notes: &mut Notes) -> Option<f64> {
    for panel in panels.iter_mut().filter(|panel| panel.web_frame_spacing.is_none()) {
        let longitudinals = panel.rows.iter().filter(|row| !row.is_frames).flat_map(|row| &row.girths);
        let mut places: Vec<Point> = longitudinals.map(|&girth| panel.path.at(girth)).collect();
        places.extend(places.is_empty().then(|| middle(&panel.path)));
        panel.web_frame_spacing = places.into_iter().filter_map(|at| span_at(at, webs)).reduce(f64::max);
    }
    let mut spacings: Vec<f64> = panels.iter().filter_map(|panel| panel.web_frame_spacing).collect();
    spacings.sort_by(f64::total_cmp);
    let commonest = spacings.chunk_by(|a, b| a == b).max_by_key(|alike| alike.len()).map(|alike| alike[0]);
    match commonest {
        None => notes.add(Kind::Missing, "The section's `web_frame_spacing`"),
        Some(_) if webs.is_empty() => {}
        Some(_) => {
            notes.add(Kind::Inferred, "`web_frame_spacing` is that of the transverse plates next to the section")
        }
    }
    for panel in panels.iter_mut().filter(|_| commonest.is_some()) {
        if panel.web_frame_spacing.is_none() {
            notes.about(
                Kind::Inferred,
                "No web frames were found for these, which take the section's spacing",
                &panel.name,
            );
        }
        panel.web_frame_spacing = panel.web_frame_spacing.filter(|&own| Some(own) != commonest);
    }
    commonest
}

fn span_at(at: Point, webs: &[Web]) -> Option<f64> {
    let carries = |web: &&Web| is_near(&web.outline, at, NEAR) || polygon::contains(web.outline.points(), at);
    let (aft, forward): (Vec<f64>, Vec<f64>) =
        webs.iter().filter(carries).map(|web| web.offset).partition(|&own| own <= 0.0);
    Some(rounded(forward.into_iter().reduce(f64::min)? - aft.into_iter().reduce(f64::max)?, 0.001))
}
