//! Finds the strake or the row of stiffeners that an element lies on.

use super::{PatchId, Row, ZoneId, ZoneKind};
use crate::geometry::Point;
use crate::model::{Duty, Item, Section, Size};
use crate::schema::Field;
use crate::wording::trimmed;

/// m. A centroid this far from its member is on another. An element may straddle a seam, and a mesh cuts a curve short.
const ASTRAY: f64 = 0.5;

impl Section {
    /// The patch that a row lies on, or why it has none.
    pub(super) fn patch_for(&self, zone: ZoneId, row: Row) -> Result<PatchId, String> {
        let mut patches = self.fe.patches_of(zone);
        let item = |patch: PatchId| self.fe[patch].item;
        let first = patches.clone().next().ok_or("has no member")?;
        if row.axial().is_some()
            && matches!(self.scantling(item(first)).size, Size::Plate(_))
            && !matches!(self.fe[zone].kind, ZoneKind::Toe(_))
        {
            return Err(
                "is a rod, but the member is a plate; tie it to the stiffener or face plate that it stands for".into(),
            );
        }
        let point = row.point().map(|point| if self.symmetric { Point::new(point.y.abs(), point.z) } else { point });
        let beyond = |[from, to]: [f64; 2], at: f64| (from - at).max(at - to).max(0.0);
        let nearest = |distance: &dyn Fn(Item) -> f64| {
            patches.clone().map(|patch| (patch, distance(item(patch)))).min_by(|a, b| a.1.total_cmp(&b.1))
        };
        let found = match (item(first), point) {
            (Item::Strake(strake), Some(point)) => {
                let panel = self[strake].panel;
                let folds = self.corrugated(panel).and_then(|bulkhead| self[bulkhead].corrugation);
                self[panel].path.nearest_where(point, |_| true).and_then(|(girth, off)| {
                    let off = (off - folds.map_or(0.0, |folds| folds.depth / 1000.0)).max(0.0);
                    nearest(&|item| match item {
                        Item::Strake(own) => off + beyond([self[own].from, self[own].to], girth),
                        _ => f64::INFINITY,
                    })
                })
            }
            (Item::Group(_), Some(point)) => {
                let distance = |item| match item {
                    Item::Group(own) => {
                        self[own].longitudinals().map(|id| self[id].root.distance(point)).fold(f64::MAX, f64::min)
                    }
                    _ => f64::INFINITY,
                };
                // A beam element may be offset from its plate by any amount.
                nearest(&distance).map(|(patch, _)| (patch, 0.0))
            }
            (Item::Part(_), _) => row.get(Field::Z).and_then(|z| {
                nearest(&|item| match item {
                    Item::Part(own) => {
                        if let Duty::Plating { heights, .. } = self[own].duty {
                            beyond(heights, z)
                        } else {
                            0.0
                        }
                    }
                    _ => f64::INFINITY,
                })
            }),
            (_, None) => None,
        };
        match found {
            Some((_, distance)) if distance > ASTRAY => Err(format!(
                "lies {} m from the member; `y` counts from the centreline, and `z` from the baseline",
                trimmed(distance, 2)
            )),
            Some((patch, _)) => Ok(patch),
            None if patches.nth(1).is_none() => Ok(first),
            None => Err("has no `y` and `z`, so its strake is unknown; give them, or name one strake in `on`".into()),
        }
    }
}
