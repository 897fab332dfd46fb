//! Rows of results, held column by column so that a column that is absent costs nothing.

use std::collections::HashMap;

use crate::schema::{Field, Words};
use crate::wording::list;

pub const MOST_CASES: usize = 2000;

/// One for each [`Field`], in its own unit. NaN is a blank.
pub type Values = [f64; Field::ALL.len()];

#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub element: u32,
    /// In its file, from 1.
    pub line: u32,
    pub case: u32,
    pub group: u32,
}

#[derive(Debug, Default)]
pub struct Table {
    pub(super) keys: Vec<Key>,
    pub(super) cases: Names,
    pub(super) groups: Names,
    /// Each is as long as it must be to hold its last value.
    columns: [Vec<f64>; Field::ALL.len()],
}

/// Numbered in the order of their first use. Letter case does not tell two apart.
#[derive(Clone, Debug, Default)]
pub(super) struct Names {
    pub all: Vec<String>,
    /// By each spelling that was met, and in lower case.
    numbers: HashMap<String, u32>,
    last: u32,
}

impl Names {
    pub fn number(&mut self, name: &str) -> u32 {
        if self.all.get(self.last as usize).is_none_or(|last| last != name) {
            self.last = self.numbers.get(name).copied().unwrap_or_else(|| self.add(name));
        }
        self.last
    }

    fn add(&mut self, name: &str) -> u32 {
        let next = self.all.len() as u32;
        let number = *self.numbers.entry(name.to_lowercase()).or_insert(next);
        self.all.extend((number == next).then(|| name.to_owned()));
        self.numbers.insert(name.to_owned(), number);
        number
    }
}

impl Table {
    pub const BLANK: Values = [f64::NAN; Field::ALL.len()];

    /// Adds a row. The error is the field at fault and a sentence that says why it is no row of results.
    pub fn push(
        &mut self,
        element: u32,
        line: u32,
        [case, group]: [&str; 2],
        values: &Values,
    ) -> Result<(), (Field, String)> {
        let has = |field: Field| !values[field as usize].is_nan();
        let mut is_plate = false;
        for fields in
            [Field::MEMBRANE, Field::TOP, Field::BOTTOM].into_iter().filter(|fields| fields.iter().copied().any(has))
        {
            if let Some(&blank) = fields.iter().find(|&&field| !has(field)) {
                let all = list(fields.map(Words::word), "and");
                return Err((
                    blank,
                    format!(
                        "`{}` has no value, and a plate needs all of {all}; a rod's stress is `axial`",
                        blank.word()
                    ),
                ));
            }
            is_plate = true;
        }
        if is_plate && has(Field::Axial) {
            return Err((
                Field::Axial,
                "the element has both a plate's stresses and a rod's; leave one kind blank".into(),
            ));
        }
        if !is_plate && !has(Field::Axial) && !has(Field::Buckling) {
            return Err((
                Field::Sx,
                "the element has no stress; give `sx`, `sy` and `txy`, or `axial` for a rod".into(),
            ));
        }
        let case = self.cases.number(case);
        if case as usize >= MOST_CASES {
            return Err((
                Field::Case,
                format!("there are more than {MOST_CASES} load cases; is this the right column?"),
            ));
        }
        for (column, &value) in self.columns.iter_mut().zip(values).filter(|(_, value)| !value.is_nan()) {
            column.resize(self.keys.len(), f64::NAN);
            column.push(value);
        }
        self.keys.push(Key { element, line, case, group: self.groups.number(group) });
        Ok(())
    }

    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    pub fn case_name(&self, key: Key) -> &str {
        &self.cases.all[key.case as usize]
    }

    #[inline]
    pub fn get(&self, field: Field, row: usize) -> Option<f64> {
        self.columns[field as usize].get(row).copied().filter(|value| !value.is_nan())
    }

    /// Whether any row has a value for it.
    pub fn has(&self, field: Field) -> bool {
        match field {
            Field::Group => self.groups.all.iter().any(|name| !name.is_empty()),
            _ => !self.columns[field as usize].is_empty(),
        }
    }

    /// N/mm2, as a magnitude.
    pub(super) fn largest_stress(&self) -> Option<f64> {
        let stresses =
            Field::ALL.iter().filter(|field| field.is_stress()).flat_map(|&field| &self.columns[field as usize]);
        stresses.map(|stress| stress.abs()).reduce(f64::max)
    }

    /// The first row that repeats an element in a load case, after the row that it repeats.
    pub fn first_repeat(&self) -> Option<[usize; 2]> {
        let mut rows: Vec<_> = self.keys.iter().zip(0u32..).map(|(key, row)| (key.case, key.element, row)).collect();
        rows.sort_unstable();
        let repeats = rows.windows(2).filter(|pair| (pair[0].0, pair[0].1) == (pair[1].0, pair[1].1));
        repeats.min_by_key(|pair| pair[1].2).map(|pair| [pair[0].2 as usize, pair[1].2 as usize])
    }
}
