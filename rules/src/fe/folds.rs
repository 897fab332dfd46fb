//! Finds the flanges and the units of a corrugated bulkhead among its elements' centroids.

use std::collections::{BTreeMap, BTreeSet};

use scantling_hull::fe::{Row, ZoneKind};
use scantling_hull::model::{Bulkhead, Corrugation};
use scantling_hull::schema::Field;

use super::average::mean;
use super::{Patch, lacks};
use crate::check::{Cause, Gap};

/// A centroid within this share of the corrugation's depth of a flange's plane lies in it.
const IN_PLANE: f64 = 0.02;

/// The planes that the flanges lie in: two for each bulkhead among the rows.
pub struct Faces {
    /// Along the knuckles, across them in the bulkhead's plane, and through its depth.
    axes: [Field; 3],
    /// m, through the depth: each bulkhead's nearer and further plane.
    planes: Vec<[f64; 2]>,
    shape: Corrugation,
}

impl<'a> Patch<'a> {
    /// The corrugated bulkhead whose plating it is.
    pub fn corrugation(&self) -> Option<(&'a Bulkhead, Corrugation)> {
        let bulkhead = &self.net.section[self.net.section.corrugation_of(self.item)?];
        Some((bulkhead, bulkhead.corrugation?))
    }

    pub fn faces(&self) -> Result<Faces, Gap> {
        let (bulkhead, shape) = self.corrugation().ok_or_else(Gap::unreadable)?;
        let [level, through] = if bulkhead.panel.is_some() { [Field::X, Field::Y] } else { [Field::Y, Field::X] };
        let is_horizontal = matches!(self.zone.kind, ZoneKind::Corrugations(own) if own.horizontal.is_some());
        let axes = if is_horizontal { [level, Field::Z, through] } else { [Field::Z, level, through] };
        if let Some(row) = self.zone_rows().find(|row| axes.iter().any(|&axis| row.get(axis).is_none())) {
            return Err(lacks(row, "`x`, `y` and `z`, which tell the flanges from the webs"));
        }
        let millimetres: BTreeSet<i64> =
            self.zone_rows().filter_map(|row| Some((1000.0 * row.get(through)?).round() as i64)).collect();
        let millimetres: Vec<f64> = millimetres.into_iter().map(|place| place as f64).collect();
        let bulkheads = millimetres.chunk_by(|a, b| b - a <= (1.0 + IN_PLANE) * shape.depth);
        let planes: Vec<[f64; 2]> = bulkheads.map(|own| [own[0] / 1000.0, own[own.len() - 1] / 1000.0]).collect();
        if planes.iter().any(|[near, far]| 1000.0 * (far - near) > (1.0 + IN_PLANE) * shape.depth + 1.0) {
            let reason = "its elements spread further than the corrugation is deep, so its flanges cannot be found; tie a stool's or a shedder plate's by themselves";
            return Err(Gap::new(Cause::MissingInput, reason));
        }
        Ok(Faces { axes, planes, shape })
    }
}

impl Faces {
    fn place(&self, row: Row, axis: usize) -> f64 {
        row.get(self.axes[axis]).unwrap_or(f64::NAN)
    }

    /// m, along the knuckles.
    pub fn along(&self, row: Row) -> f64 {
        self.place(row, 0)
    }

    fn bulkhead(&self, row: Row) -> usize {
        self.planes.partition_point(|planes| planes[1] + 0.001 < self.place(row, 2))
    }

    /// The bulkhead and the side of it that a flange's element lies on. `None` for a web's.
    pub fn of(&self, row: Row) -> Option<(usize, usize)> {
        let is_in = |plane: &f64| 1000.0 * (plane - self.place(row, 2)).abs() <= IN_PLANE * self.shape.depth;
        Some((self.bulkhead(row), self.planes.get(self.bulkhead(row))?.iter().position(is_in)?))
    }

    /// The elements of each flange, in order along the knuckles.
    pub fn flanges<'a>(&self, rows: &[Row<'a>]) -> Vec<Vec<Row<'a>>> {
        let mut faced: Vec<_> = rows.iter().filter_map(|&row| Some((self.of(row)?, self.place(row, 1), row))).collect();
        faced.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        // Two flanges in one plane are at least a flange's breadth apart.
        let flanges = faced.chunk_by(|a, b| a.0 == b.0 && 1000.0 * (b.1 - a.1) < 0.99 * self.shape.flange);
        let ordered = |flange: &[(_, f64, Row<'a>)]| {
            let mut rows: Vec<Row> = flange.iter().map(|found| found.2).collect();
            rows.sort_by(|&a, &b| self.along(a).total_cmp(&self.along(b)));
            rows
        };
        flanges.map(ordered).collect()
    }

    /// Each half flange, web and half flange, with the share of each element that belongs to it. What lies beyond the
    /// middle of the outermost flange goes with the unit next to it.
    pub fn units<'a>(&self, rows: &[Row<'a>]) -> Vec<Vec<(Row<'a>, f64)>> {
        let mut middles = vec![Vec::new(); self.planes.len() + 1];
        for flange in self.flanges(rows) {
            middles[self.bulkhead(flange[0])].push(mean(&flange, |row| self.place(row, 1)));
        }
        middles.iter_mut().for_each(|own| own.sort_by(f64::total_cmp));
        let mut units: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &row in rows {
            let (bulkhead, across) = (self.bulkhead(row), self.place(row, 1));
            let dividers = middles[bulkhead].get(1..middles[bulkhead].len().saturating_sub(1)).unwrap_or_default();
            let slack = IN_PLANE * self.shape.flange / 1000.0;
            let [first, last] =
                [across - slack, across + slack].map(|at| dividers.partition_point(|&divider| divider < at));
            for unit in first..=last {
                units.entry((bulkhead, unit)).or_default().push((row, 1.0 / (last - first + 1) as f64));
            }
        }
        units.into_values().collect()
    }
}
