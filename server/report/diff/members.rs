//! The members that were added, removed, resized or moved.

use scantling_hull::geometry::Point;
use scantling_hull::model::{Group, Section};
use scantling_hull::schema::Words;
use scantling_hull::wording::trimmed;
use scantling_rules::Member;

use super::page::Page;
use super::{Pair, Version, paired};
use crate::report::lines::runs;

/// m: less is the rounding of a position.
const LEAST_MOVE: f64 = 0.001;

struct Described {
    /// Size and grade, and whatever else its statement states.
    scantling: String,
    /// A strake's ends, or a stiffener's root.
    places: Vec<Point>,
}

fn described(section: &Section, member: Member) -> Option<Described> {
    let own = section.scantling(member.item(section)?);
    let mut words = vec![format!("{} {}", own.size, own.material.name)];
    words.extend(own.web.map(|web| format!("web {}", trimmed(web.0, 2))));
    words.extend((own.owners_extra > 0.0).then(|| format!("owners_extra {}", trimmed(own.owners_extra, 2))));
    let places = match member {
        Member::Strake(id) => {
            let strake = &section[id];
            vec![section[strake.panel].path.at(strake.from), section[strake.panel].path.at(strake.to)]
        }
        Member::Longitudinal(id) => {
            words.extend(supports(&section[section[id].group]));
            vec![section[id].root]
        }
        Member::Frames(id) => {
            let (group, frames) = (&section[id], section[id].frames()?);
            words.extend([format!("every {}", trimmed(frames.spacing, 1))].into_iter().chain(supports(group)));
            vec![section[group.panel].path.at(frames.from), section[group.panel].path.at(frames.to)]
        }
        _ => Vec::new(),
    };
    Some(Described { scantling: words.join(", "), places })
}

fn supports(group: &Group) -> impl Iterator<Item = String> {
    let length = |name, value: Option<f64>| value.map(|value| format!("{name} {}", trimmed(value, 3)));
    let ends = group.ends.given.then(|| format!("ends {}", group.ends.value.word()));
    [length("span", group.span), length("shear_span", group.shear_span), ends].into_iter().flatten()
}

/// Of the sections that both versions have.
pub fn list(versions: &[Version; 2], page: &mut Page) {
    let all = versions.each_ref().map(|version| {
        let shared = version.sections().filter(|(name, _)| versions.iter().all(|own| own.sections.contains(name)));
        let members = shared.flat_map(|(_, (index, section))| {
            let named = move |member| Some((version.name(Some(index), member), described(section, member)?));
            Member::of_section(section).into_iter().filter_map(named)
        });
        members.collect()
    });
    let changes: Vec<_> = paired(all).into_iter().filter_map(|(name, pair)| Some((name, change(pair)?))).collect();
    let mut rows = Vec::new();
    for alike in changes.chunk_by(|a, b| a.1.0 == b.1.0 && runs([&*a.0, &*b.0]).len() == 1) {
        let (kind, old, new) = &alike[0].1.0;
        let furthest = alike.iter().map(|own| own.1.1).fold(0.0, f64::max);
        let moved = (furthest > 0.0)
            .then(|| format!(" by {}{:.0} mm", if alike.len() > 1 { "up to " } else { "" }, 1000.0 * furthest));
        let names = runs(alike.iter().map(|(name, _)| name.as_str())).concat();
        let [old, new] = [old, new].map(|text| text.as_ref().map_or("-".into(), |text| page.quoted(text)));
        rows.push([page.quoted(&names), format!("{kind}{}", moved.unwrap_or_default()), old, new]);
    }
    page.table("Members", ["Member", "Change", "Old", "New"], rows);
}

/// What happened, with the old and the new scantling.
type Alteration = (&'static str, Option<String>, Option<String>);

/// With how far it moved, in m.
fn change([old, new]: Pair<Described>) -> Option<(Alteration, f64)> {
    let places = old.iter().zip(&new).flat_map(|(old, new)| old.places.iter().zip(&new.places));
    let moved = places.map(|(&old, &new)| old.distance(new)).filter(|&by| by >= LEAST_MOVE).fold(0.0, f64::max);
    let has_edges = new.as_ref().is_some_and(|new| new.places.len() > 1);
    let [old, new] = [old, new].map(|own| own.map(|own| own.scantling));
    let kind = match (&old, &new, moved > 0.0) {
        (None, _, _) => "added",
        (_, None, _) => "removed",
        (_, _, false) if old == new => return None,
        (_, _, false) => "changed",
        _ if old == new => {
            if has_edges {
                "edge moved"
            } else {
                "moved"
            }
        }
        _ => {
            if has_edges {
                "changed, and edge moved"
            } else {
                "changed and moved"
            }
        }
    };
    Some(((kind, old, new), moved))
}

/// The properties of the sections and panels, by owner and name.
pub fn arrangement(version: &Version) -> Vec<((String, &'static str), String)> {
    let metres = |value: f64| format!("{} m", trimmed(value, 3));
    let mut found = Vec::new();
    for (name, (_, section)) in version.sections() {
        let mut note = |owner: &str, entries: Vec<(&'static str, Option<String>)>| {
            found
                .extend(entries.into_iter().filter_map(|(property, text)| Some(((owner.to_owned(), property), text?))));
        };
        let (extent, spacing) = (section.extent, section.web_frame_spacing);
        let extent =
            (extent.length() > 0.0).then(|| format!("{} .. {}", trimmed(extent.aft, 3), metres(extent.forward)));
        note(
            name,
            vec![("x", Some(metres(section.x))), ("extent", extent), ("web_frame_spacing", spacing.map(metres))],
        );
        for panel in &section.panels {
            let entries = vec![
                ("web_frame_spacing", panel.web_frame_spacing.filter(|&own| Some(own) != spacing).map(metres)),
                ("effective", (!panel.effective).then(|| "false".into())),
                ("deck_load", panel.deck_load.map(|load| format!("{} kN/m2", trimmed(load, 3)))),
                ("radius", panel.path.radius().map(metres)),
            ];
            note(&format!("{name}/{}", panel.name), entries);
        }
    }
    found
}
