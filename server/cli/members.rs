//! Finds the section or the members that a name on the command line means.

use std::collections::HashSet;

use scantling_hull::model::Ship;
use scantling_hull::wording::{list, nearest, some_of};
use scantling_rules::Member;

use crate::analysis::Analysis;
use crate::report::checks::members_in_order;

#[derive(Clone)]
pub struct Named {
    pub section: Option<usize>,
    pub member: Member,
    pub name: String,
}

impl Named {
    /// A stiffener's name without its number.
    fn group(&self) -> &str {
        let numbered = self
            .name
            .rsplit_once('.')
            .filter(|_| matches!(self.member, Member::Longitudinal(_) | Member::Frames(_) | Member::StillWater(_)));
        numbered.filter(|(_, number)| number.parse::<usize>().is_ok()).map_or(&self.name, |(group, _)| group)
    }
}

/// `a/b/c`, `b/c` and `c`.
fn endings(name: &str) -> impl Iterator<Item = &str> {
    [name].into_iter().chain(name.match_indices('/').map(|(at, _)| &name[at + 1..]))
}

/// One member, or all of a group. The section and panel may be left out, and letter case ignored, if no doubt remains.
pub fn find(analysis: &Analysis, ship: &Ship, wanted: &str) -> Result<Vec<Named>, String> {
    let named =
        |(section, member): (_, Member)| Named { section, member, name: member.name(ship, analysis.section(section)) };
    let all: Vec<Named> = members_in_order(analysis, ship).into_iter().map(named).collect();
    let wanted = wanted.replace('\\', "/");
    let wanted = wanted.trim_matches('/');
    let ways: [&dyn Fn(&str) -> bool; 3] =
        [&|name| name == wanted, &|name| endings(name).any(|ending| ending == wanted), &|name| {
            endings(name).any(|ending| ending.eq_ignore_ascii_case(wanted))
        }];
    for fits in ways {
        let found: Vec<&Named> = all.iter().filter(|named| fits(&named.name) || fits(named.group())).collect();
        let meanings = distinct(found.iter().map(|named| if fits(&named.name) { &named.name } else { named.group() }));
        match meanings.len() {
            0 => {}
            1 => return Ok(found.into_iter().cloned().collect()),
            _ => return Err(format!("`{wanted}` could be {}", some_of(meanings, "or"))),
        }
    }
    Err(unknown(&all, wanted))
}

/// The names of what a bulkhead or a primary member holds.
pub fn within(analysis: &Analysis, ship: &Ship, owner: &Named) -> Vec<String> {
    let Some(section) = analysis.section(owner.section) else { return Vec::new() };
    let is_owner = matches!(owner.member, Member::Bulkhead(_) | Member::Part(_));
    let names = Member::of_section(section).into_iter().map(|member| member.name(ship, Some(section)));
    names.filter(|name| is_owner && name.strip_prefix(&owner.name).is_some_and(|rest| rest.starts_with('/'))).collect()
}

fn unknown(all: &[Named], wanted: &str) -> String {
    let groups = distinct(all.iter().map(Named::group));
    let is_called = |name: &str, called: &str| endings(name).any(|ending| ending.eq_ignore_ascii_case(called));
    let within = |owner: &str| -> Vec<&str> {
        let is_within = |name: &&str| name.rsplit_once('/').is_some_and(|(parent, _)| is_called(parent, owner));
        groups.iter().copied().filter(is_within).collect()
    };
    let (parts, neighbours) = (within(wanted), within(wanted.rsplit_once('/').unwrap_or_default().0));
    let row = wanted.rsplit_once('.').and_then(|(group, _)| all.iter().rfind(|named| is_called(named.group(), group)));
    let hint = if !parts.is_empty() {
        format!("its members are {}", some_of(parts, "or"))
    } else if let Some(last) = row {
        format!("the last of that name is `{}`", last.name)
    } else if let Some(meant) =
        nearest(wanted, all.iter().flat_map(|named| endings(named.group()).chain(endings(&named.name))))
    {
        format!("did you mean `{meant}`?")
    } else if !neighbours.is_empty() {
        format!("did you mean {}?", some_of(neighbours, "or"))
    } else {
        "members are named section/panel/strake or section/panel/group.3, and `scantling report` lists them".into()
    };
    format!("there is no member `{wanted}`; {hint}")
}

fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut seen = HashSet::new();
    names.filter(|&name| seen.insert(name)).collect()
}

pub fn section_named(analysis: &Analysis, name: &str) -> Result<usize, String> {
    let names = || analysis.sections.iter().map(|checked| checked.section().name.as_str());
    let known = if analysis.sections.is_empty() { "none".into() } else { list(names(), "and") };
    names().position(|own| own == name).ok_or_else(|| format!("there is no section `{name}`; the ship has {known}"))
}
