//! Sizes a corrugated strake whose web has a thickness of its own.

use scantling_hull::model::{Duty, Gauged, Item, Section, Size};

use super::trial::Trial;
use super::{plates, thicknesses};

/// The web's thickness in mm and where it is written, if it is stated apart from the flange's.
pub fn own_web(section: &Section, item: Item) -> Gauged {
    section.scantling(item).web
}

/// Leaves alone an item that has no web of its own.
pub(super) fn set_web(section: &mut Section, item: Item, thickness: f64) {
    let web = match item {
        Item::Strake(strake) => &mut section[strake].corrugation_web,
        Item::Part(part) => match &mut section[part].duty {
            Duty::Plating { web, .. } => web,
            _ => return,
        },
        Item::Group(_) => return,
    };
    *web = web.map(|(_, span)| (thickness, span));
}

/// The thinnest flange that passes with a web at least as thick, and then the thinnest web.
pub(super) fn thicken(trial: &mut Trial, items: &[Item], flange: f64, web: f64) -> bool {
    let mut passes = |flange: Size, web: f64| {
        items.iter().for_each(|&item| set_web(&mut trial.checker.section, item, web));
        trial.passes_with(items, flange, None, None)
    };
    let mut flanges = [Size::Plate(flange)].into_iter().chain(plates(flange));
    let flange = flanges.find(|&flange| passes(flange, web.max(flange.thickness())));
    flange.is_some_and(|flange| [web].into_iter().chain(thicknesses(web)).any(|web| passes(flange, web)))
}
