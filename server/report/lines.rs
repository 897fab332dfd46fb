//! Gathers checks into the lines of a table, so that a row of stiffeners does not fill a page.

use std::collections::HashMap;
use std::hash::Hash;

use scantling_hull::model::{Item, Ship};
use scantling_rules::Member;

use super::checks::members_in_order;
use crate::analysis::{Analysis, Placed};

/// A member's section, and the statement that sizes it if one does.
pub type Owner = (Option<usize>, Result<Item, Member>);

pub fn owner(analysis: &Analysis, Placed { section, check }: Placed) -> Owner {
    (section, analysis.section(section).and_then(|section| check.member.item(section)).ok_or(check.member))
}

pub fn in_member_order<'a>(analysis: &'a Analysis, ship: &Ship) -> Vec<Placed<'a>> {
    let ranks: HashMap<_, usize> = members_in_order(analysis, ship).into_iter().zip(0..).collect();
    let mut checks: Vec<Placed> = analysis.checks().collect();
    checks.sort_by_key(|placed| (placed.section, ranks.get(&(placed.section, placed.check.member))));
    checks
}

/// Those with the same key together, in the order in which the keys first appear. No group is empty.
pub fn gathered<T, K: Hash + Eq>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let (mut groups, mut places) = (Vec::<Vec<T>>::new(), HashMap::new());
    for item in items {
        let place = *places.entry(key(&item)).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(item);
    }
    groups
}

/// With neighbours in a row joined, as in `deck/DL.1 to 12`.
pub fn runs<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let numbered =
        |name: &'a str| name.rsplit_once('.').and_then(|(row, number)| Some((row, number.parse::<u32>().ok()?)));
    let follows = |a: &&'a str, b: &&'a str| {
        numbered(a).zip(numbered(b)).is_some_and(|(a, b)| a.0 == b.0 && a.1.checked_add(1) == Some(b.1))
    };
    let named = |run: &[&'a str]| match run.last().and_then(|last| numbered(last)) {
        Some((_, last)) if run.len() > 1 => format!("{} to {last}", run[0]),
        _ => run[0].to_owned(),
    };
    names.into_iter().collect::<Vec<_>>().chunk_by(follows).map(named).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_neighbours_in_one_row_are_joined() {
        let names = ["a/L.1", "a/L.2", "a/L.3", "a/L.5", "b/L.6", "b/K"];
        assert_eq!(runs(names), ["a/L.1 to 3", "a/L.5", "b/L.6", "b/K"]);
    }
}
