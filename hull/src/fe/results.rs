//! A model's rows, once they are tied to its zones.

use std::sync::Arc;

use super::{Key, ModelId, PatchId, Table, ZoneId};
use crate::geometry::Point;
use crate::schema::{Combination, Field};

#[derive(Debug)]
pub struct Results {
    pub cases: Vec<Case>,
    pub(super) model: ModelId,
    /// The file's rows, then those that are typed.
    pub(super) tables: [Arc<Table>; 2],
    /// For each load case of the typed rows, its place in `cases`. Those of the file come first there.
    pub(super) typed_cases: Vec<u32>,
    /// 1 if tension is positive, else -1.
    pub(super) sign: f64,
    /// By zone and by patch, of the whole section.
    pub(super) zones: Vec<Tied>,
    pub(super) patches: Vec<Vec<u32>>,
    pub(super) untied: Vec<u32>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Tied {
    /// Only of a strip or an `ignore`, which have no patches.
    pub rows: Vec<u32>,
    /// For each load case, whether it picks a row that is not ignored.
    pub cases: Vec<bool>,
    pub has_error: bool,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub name: String,
    /// `None` when no statement says.
    pub loads: Option<Combination>,
    pub alike_sides: bool,
}

/// Finds a row again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowId {
    model: u32,
    index: u32,
}

/// One element in one load case. Normal stresses are in N/mm2 with tension positive, whatever the table has.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    results: &'a Results,
    index: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stress {
    pub sx: f64,
    pub sy: f64,
    pub txy: f64,
}

impl RowId {
    pub fn model(self) -> ModelId {
        ModelId(self.model as usize)
    }
}

impl Results {
    pub(super) fn at(&self, index: u32) -> Row<'_> {
        Row { results: self, index }
    }

    fn listed<'a>(&'a self, indices: &'a [u32]) -> impl ExactSizeIterator<Item = Row<'a>> + Clone {
        indices.iter().map(|&index| self.at(index))
    }

    /// `id` must come from these results.
    pub fn row(&self, id: RowId) -> Row<'_> {
        self.at(id.index)
    }

    pub fn all(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        (0..self.tables.iter().map(|table| table.keys.len() as u32).sum()).map(|index| self.at(index))
    }

    /// An opening's patches have the rows of its strips too.
    pub fn of_patch(&self, patch: PatchId) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.listed(&self.patches[patch.0])
    }

    /// Of a strip, or of an `ignore`.
    pub fn of_zone(&self, zone: ZoneId) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.listed(&self.zones[zone.0].rows)
    }

    /// Those that no statement picks.
    pub fn untied(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.listed(&self.untied)
    }

    /// Whether the zone's rows could not be told, which has been reported.
    pub fn has_error(&self, zone: ZoneId) -> bool {
        self.zones[zone.0].has_error
    }

    /// The model's load cases in which the zone has no row.
    pub fn cases_missing_from(&self, zone: ZoneId) -> impl Iterator<Item = &Case> {
        self.cases.iter().zip(&self.zones[zone.0].cases).filter(|(_, seen)| !**seen).map(|(case, _)| case)
    }

    /// Whether any row has a value for it.
    pub fn has(&self, field: Field) -> bool {
        self.tables.iter().any(|table| table.has(field))
    }

    /// It looks through every row.
    pub fn find(&self, element: u32, case: &str) -> Option<Row<'_>> {
        let case = self.cases.iter().position(|own| own.name.to_lowercase() == case.to_lowercase())?;
        self.all().find(|row| row.element() == element && row.case_index() == case)
    }
}

impl<'a> Row<'a> {
    /// Its place among the typed rows, if it is one.
    #[inline]
    pub(super) fn typed(self) -> Option<usize> {
        (self.index as usize).checked_sub(self.results.tables[0].keys.len())
    }

    #[inline]
    fn place(self) -> (&'a Table, usize) {
        self.typed().map_or((&self.results.tables[0], self.index as usize), |row| (&self.results.tables[1], row))
    }

    #[inline]
    pub(super) fn key(self) -> Key {
        let (table, row) = self.place();
        table.keys[row]
    }

    pub fn id(self) -> RowId {
        RowId { model: self.results.model.0 as u32, index: self.index }
    }

    pub fn element(self) -> u32 {
        self.key().element
    }

    /// In the table's file, from 1. `None` for a row that is typed.
    pub fn line(self) -> Option<u32> {
        self.typed().is_none().then(|| self.key().line)
    }

    /// Into [`Results::cases`].
    #[inline]
    pub fn case_index(self) -> usize {
        let case = self.key().case as usize;
        if self.typed().is_some() { self.results.typed_cases[case] as usize } else { case }
    }

    pub fn case(self) -> &'a Case {
        &self.results.cases[self.case_index()]
    }

    /// Empty if it has none.
    pub fn group(self) -> &'a str {
        &self.place().0.groups.all[self.key().group as usize]
    }

    /// As it is written, in the field's own unit.
    #[inline]
    pub fn get(self, field: Field) -> Option<f64> {
        let (table, row) = self.place();
        table.get(field, row)
    }

    /// The centroid's `y` and `z`.
    pub fn point(self) -> Option<Point> {
        Some(Point::new(self.get(Field::Y)?, self.get(Field::Z)?))
    }

    /// mm, in the directions of `sx` and `sy`. It is square unless the row says otherwise.
    pub fn sides(self) -> Option<[f64; 2]> {
        let other = |side: f64| self.get(Field::Area).map_or(side, |area| area / side);
        match [Field::Length, Field::Breadth].map(|field| self.get(field)) {
            [Some(length), breadth] => Some([length, breadth.unwrap_or_else(|| other(length))]),
            [None, Some(breadth)] => Some([other(breadth), breadth]),
            [None, None] => self.get(Field::Area).map(|area| [area.sqrt(); 2]),
        }
    }

    /// mm2
    pub fn area(self) -> Option<f64> {
        self.get(Field::Area).or_else(|| self.sides().map(|[length, breadth]| length * breadth))
    }

    #[inline]
    fn stress(self, [sx, sy, txy]: [Field; 3]) -> Option<Stress> {
        let sign = self.results.sign;
        Some(Stress { sx: sign * self.get(sx)?, sy: sign * self.get(sy)?, txy: self.get(txy)? })
    }

    /// On the top and the bottom.
    pub fn surfaces(self) -> [Option<Stress>; 2] {
        [self.stress(Field::TOP), self.stress(Field::BOTTOM)]
    }

    /// As given, or else the mean of both surfaces.
    #[inline]
    pub fn membrane(self) -> Option<Stress> {
        self.stress(Field::MEMBRANE).or_else(|| {
            let [Some(a), Some(b)] = self.surfaces() else { return None };
            Some(Stress { sx: (a.sx + b.sx) / 2.0, sy: (a.sy + b.sy) / 2.0, txy: (a.txy + b.txy) / 2.0 })
        })
    }

    /// `None` unless it is a rod.
    #[inline]
    pub fn axial(self) -> Option<f64> {
        Some(self.results.sign * self.get(Field::Axial)?)
    }
}
