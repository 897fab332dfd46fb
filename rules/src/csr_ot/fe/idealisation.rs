//! How Appendix D has each kind of plating assessed for buckling (Table D.5.1).

use scantling_hull::geometry::JOIN;
use scantling_hull::model::{Duty, Item, Panel, PrimaryKind, Section};
use scantling_hull::schema::Role;

const CONTINUOUS: &str = "a stiffened panel by method 1, between web frames and between primary members";
const HELD_WEB: &str = "a stiffened panel by method 1, between web frames and over the web's whole depth";
const FREE_WEB: &str = "a stiffened panel by method 2, between web frames and over the web's whole depth";
const DOUBLE_HULL_WEB: &str = "a stiffened panel by method 2, over the web's whole depth and between primary members (unstiffened where it is irregular)";
const BULKHEAD: &str =
    "a stiffened panel by method 1, between primary members (unstiffened, by method 2, where it is irregular)";
const STOOL: &str = "a stiffened panel by method 1, between diaphragms and over the stool's side";
const UNSTIFFENED: &str = "an unstiffened panel by method 2, between stiffeners, face plate and primary members";

/// It follows "is assessed as". `None` for what the table leaves to other rules: curved plate, corrugations and fittings.
pub fn idealisation(section: &Section, item: Item) -> Option<&'static str> {
    let joins = |web: &Panel, roles: &[Role]| {
        let mut others = section.panels.iter().filter(|other| roles.contains(&other.role));
        others.any(|other| {
            [0.0, web.path.length()].into_iter().any(|end| other.path.distance_to(web.path.at(end)) <= JOIN)
        })
    };
    Some(match item {
        _ if section.corrugation_of(item).is_some() => return None,
        Item::Group(_) => return None,
        Item::Strake(strake) => {
            let panel = &section[section[strake].panel];
            match panel.role {
                _ if panel.path.radius().is_some() && panel.role != Role::Deck => return None,
                Role::Girder | Role::Stringer if panel.free_edge => UNSTIFFENED,
                Role::Girder if joins(panel, &[Role::Hopper, Role::Bulkhead]) => HELD_WEB,
                Role::Stringer if joins(panel, &[Role::Hopper]) => HELD_WEB,
                Role::Girder | Role::Stringer => FREE_WEB,
                Role::Other => UNSTIFFENED,
                _ => CONTINUOUS,
            }
        }
        Item::Part(part) => match section[part].duty {
            Duty::Plating { .. } => BULKHEAD,
            Duty::Shelf { .. } | Duty::StoolSides { .. } => STOOL,
            Duty::Primary { primary, .. } => match section[primary].kind {
                PrimaryKind::Floor | PrimaryKind::SideTransverse { .. } => DOUBLE_HULL_WEB,
                _ => UNSTIFFENED,
            },
            Duty::Bracket { .. } => UNSTIFFENED,
            _ => return None,
        },
    })
}
