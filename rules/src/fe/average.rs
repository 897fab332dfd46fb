//! Means over several elements in one load case.

use scantling_hull::fe::Row;
use scantling_hull::schema::Field;

use super::lacks;
use crate::check::{Cause, Gap};

/// One list for each load case that has rows, in the order of their elements. A mean of some of the elements would
/// stand for nothing, so each list must have them all.
pub fn by_case<'a>(rows: impl Iterator<Item = Row<'a>>) -> Result<Vec<Vec<Row<'a>>>, Gap> {
    let mut rows: Vec<Row> = rows.collect();
    rows.sort_by_cached_key(|row| (row.case_index(), row.element()));
    let cases: Vec<Vec<Row>> = rows.chunk_by(|a, b| a.case_index() == b.case_index()).map(<[Row]>::to_vec).collect();
    let missing = |all: &[Row], some: &[Row]| {
        let row = all.iter().find(|row| some.binary_search_by_key(&row.element(), |own| own.element()).is_err())?;
        let reason = format!(
            "element {} has no row in load case {}, so no mean can be taken",
            row.element(),
            some[0].case().name
        );
        Some(Gap::new(Cause::MissingInput, reason))
    };
    let gap = cases.iter().skip(1).find_map(|case| missing(&cases[0], case).or_else(|| missing(case, &cases[0])));
    gap.map_or(Ok(cases), Err)
}

/// Asks for what a mean of these plate elements needs. One alone needs no size.
pub fn require_plates(rows: &[Row]) -> Result<(), Gap> {
    let is_alone = rows.iter().all(|row| row.element() == rows[0].element());
    rows.iter().try_for_each(|&row| match () {
        () if row.membrane().is_none() => Err(lacks(row, "membrane stresses")),
        () if row.area().is_none() && !is_alone => Err(lacks(row, "`length` or `area` to weigh its stress by")),
        () => Ok(()),
    })
}

/// Of values, each with its weight.
pub fn weighted(values: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (sum, weight) = values.fold((0.0, 0.0), |(sum, all), (value, weight)| (sum + value * weight, all + weight));
    sum / weight
}

/// Weighted by area.
pub fn mean<'a>(rows: &[Row<'a>], value: impl Fn(Row<'a>) -> f64) -> f64 {
    weighted(rows.iter().map(|&row| (value(row), row.area().unwrap_or(1.0))))
}

/// m: how far apart the centroids lie on each axis. Zero where they are not given.
pub fn spread(rows: &[Row]) -> [f64; 3] {
    [Field::X, Field::Y, Field::Z].map(|field| {
        let places = || rows.iter().filter_map(|row| row.get(field));
        places().reduce(f64::max).zip(places().reduce(f64::min)).map_or(0.0, |(most, least)| most - least)
    })
}
