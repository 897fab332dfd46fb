//! Which rows a statement means.

use std::ops::RangeInclusive;

use crate::schema::Field;

/// A row must meet all that is given.
#[derive(Clone, Debug, Default)]
pub struct Pick {
    pub groups: Option<String>,
    pub numbers: Option<Numbers>,
    /// Of positions, in m.
    pub ranges: Vec<(Field, [f64; 2])>,
}

/// A list of element numbers.
#[derive(Clone, Debug)]
pub struct Numbers(Vec<RangeInclusive<u32>>);

impl Numbers {
    /// As in `101-140, 152`. A run may also be written with `..`, `:`, `to` or `thru`. The error is the part at fault.
    pub fn parse(text: &str) -> Result<Numbers, String> {
        let dashed =
            ["..", ":", "thru", "to", "–"].iter().fold(text.to_lowercase(), |text, mark| text.replace(mark, "-"));
        let closed = dashed.split('-').map(str::trim).collect::<Vec<_>>().join("-");
        let run = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let run = first.parse().ok().zip(last.parse().ok()).map(|(first, last)| first..=last);
            run.filter(|run| !run.is_empty()).ok_or_else(|| part.to_owned())
        };
        let runs: Vec<_> =
            closed.split([',', ';', ' ']).filter(|part| !part.is_empty()).map(run).collect::<Result<_, _>>()?;
        if runs.is_empty() { Err(text.to_owned()) } else { Ok(Numbers(runs)) }
    }

    pub fn runs(&self) -> &[RangeInclusive<u32>] {
        &self.0
    }

    pub fn contains(&self, element: u32) -> bool {
        self.0.iter().any(|run| run.contains(&element))
    }
}

/// The patterns of a list. One that has a comma in it can only be given alone.
pub(super) fn patterns(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|pattern| !pattern.is_empty())
}

/// Whether `name` is in `list`, in any letter case, with `*` for any text.
pub fn names_match(list: &str, name: &str) -> bool {
    let (list, name) = (list.to_lowercase(), name.to_lowercase());
    list == name || patterns(&list).any(|pattern| fits(pattern, &name))
}

fn fits(pattern: &str, name: &str) -> bool {
    let Some((head, tail)) = pattern.rsplit_once('*') else { return pattern == name };
    let mut pieces = head.split('*');
    let rest = name.strip_suffix(tail).and_then(|rest| rest.strip_prefix(pieces.next().unwrap_or_default()));
    rest.and_then(|rest| pieces.try_fold(rest, |rest, piece| Some(rest.split_once(piece)?.1))).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_of_elements_are_read_as_preprocessors_write_them() {
        for text in ["101-103, 152", "101 .. 103;152", "101:103 152", "101 THRU 103, 152"] {
            assert_eq!(Numbers::parse(text).unwrap().runs(), [101..=103, 152..=152], "{text}");
        }
        assert_eq!(
            ["9-3", "1:9:2", "E7", ","].map(|text| Numbers::parse(text).unwrap_err()),
            ["9-3", "1-9-2", "e7", ","]
        );
    }

    #[test]
    fn a_star_stands_for_any_text() {
        let found = |list| ["B1", "B1-5a", "B10", "AB1", "b, c"].map(|name| u8::from(names_match(list, name)));
        assert_eq!(found("b1"), [1, 0, 0, 0, 0]);
        assert_eq!(found("B1-*, *B1"), [1, 1, 0, 1, 0]);
        assert_eq!(found("B*1*A"), [0, 1, 0, 0, 0]);
        assert_eq!(found("B, C"), [0, 0, 0, 0, 1]);
    }
}
