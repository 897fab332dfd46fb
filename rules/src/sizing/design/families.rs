//! What changes together: the items that take their size, or their grade, from one place in the text.

use std::collections::HashMap;

use scantling_hull::model::{Duty, GRADES, Item, Material, Section, Size};
use scantling_hull::schema::Role;
use scantling_hull::span::Span;

use super::choices::{Choice, Stock, Yard};
use super::demands::Key;
use super::{Brief, Goal};
use crate::member::Member;
use crate::rule::Aim;
use crate::sizing::{is_in_fe_model, own_web};

#[derive(Clone, Copy, Debug)]
pub struct Use {
    pub section: usize,
    pub item: Item,
    /// Index of its [`Steel`].
    pub steel: usize,
    /// t for each unit of a choice's measure, over the length of its section.
    pub tonnes: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freedom {
    /// Each with its reason, as it follows "kept: ".
    Locked(&'static str),
    RaiseOnly(&'static str),
    Free,
}

/// The items that share a size.
pub struct Family {
    /// In the order of the sections.
    pub uses: Vec<Use>,
    /// As written.
    pub own: Choice,
    pub freedom: Freedom,
    pub stock: Stock,
    /// Other forms of profile may be used if none of its own will do.
    pub may_change_form: bool,
    /// A primary member's profile, which is too large for any stock and is grown instead.
    pub grows: bool,
    /// It counts toward the limit on different profiles.
    pub is_stiffener: bool,
    /// The checks of its members that its size answers for. The last to fail stands first.
    pub keys: Vec<Key>,
}

/// The items that share a grade.
pub struct Steel {
    /// The families that have such an item.
    pub families: Vec<usize>,
    pub own: Material,
    pub locked: bool,
}

impl Family {
    pub fn is_plate(&self) -> bool {
        matches!(self.own.size, Size::Plate(_))
    }

    pub fn is_locked(&self) -> bool {
        matches!(self.freedom, Freedom::Locked(_))
    }

    pub fn is_in(&self, section: usize) -> bool {
        self.uses.iter().any(|own| own.section == section)
    }

    /// The least that it may ever be.
    pub fn least(&self) -> Option<Choice> {
        (self.freedom != Freedom::Free).then_some(self.own)
    }

    pub fn hold(&mut self, reason: &'static str) {
        if self.freedom == Freedom::Free {
            self.freedom = Freedom::RaiseOnly(reason);
        }
    }
}

/// m that a section stands for.
fn length(section: &Section) -> f64 {
    section.extent.length().max(section.web_frame_spacing.unwrap_or(1.0))
}

pub fn role(section: &Section, item: Item) -> Option<Role> {
    let panel = match item {
        Item::Strake(strake) => section[strake].panel,
        Item::Group(group) => section[group].panel,
        Item::Part(_) => return None,
    };
    section[panel].effective.then_some(section[panel].role)
}

fn freedom(section: &Section, item: Item) -> Freedom {
    match item {
        _ if section.scantling(item).is_gauged() => Freedom::RaiseOnly("it is gauged, so it is already built"),
        _ if own_web(section, item).is_some() => Freedom::RaiseOnly("its web has a thickness of its own"),
        Item::Part(part) if section[part].duty.host().is_some() => {
            Freedom::RaiseOnly("primary members and their fittings are only raised")
        }
        Item::Group(group) if section[group].access => Freedom::RaiseOnly("it is enlarged for access"),
        _ => Freedom::Free,
    }
}

fn family(section: &Section, item: Item, yard: &Yard, goal: Goal) -> Family {
    let (size, web) = (section.scantling(item).size, own_web(section, item).map(|(thickness, _)| thickness));
    let duty = if let Item::Part(part) = item { Some(section[part].duty) } else { None };
    let grows = size.profile().is_some() && matches!(duty, Some(Duty::Primary { .. }));
    let is_stiffener = matches!(item, Item::Group(_)) || matches!(duty, Some(Duty::Stiffeners { .. }));
    let any_form = goal != Goal::Fix && is_stiffener;
    let stock = match (size, web) {
        (Size::Plate(flange), Some(web)) => yard.corrugations(flange, web),
        (Size::Plate(_), None) => yard.plates.clone(),
        (Size::Profile(_), _) if grows => Stock::default(),
        (Size::Profile(_), _) if any_form => yard.profiles(),
        (Size::Profile(profile), _) => yard.of_form(profile.form),
    };
    Family {
        uses: Vec::new(),
        own: Choice::of(size, web),
        freedom: if goal == Goal::Fix { Freedom::RaiseOnly("it passes") } else { Freedom::Free },
        stock,
        may_change_form: size.profile().is_some() && !grows && !any_form,
        grows,
        is_stiffener,
        keys: Vec::new(),
    }
}

pub fn gather(brief: Brief, yard: &Yard, goal: Goal) -> (Vec<Family>, Vec<Steel>) {
    let (mut families, mut steels) = (Vec::<Family>::new(), Vec::<Steel>::new());
    let (mut by_size, mut by_grade) = (HashMap::<Span, usize>::new(), HashMap::<Span, usize>::new());
    for (index, checker) in brief.sections.iter().enumerate() {
        let (section, is_unchecked) = (&checker.section, checker.section.incomplete || checker.net50().is_none());
        for item in section.items() {
            let written = section.scantling(item);
            let size_span = written.source.size_definition.unwrap_or(written.source.size).span;
            let grade_span = written.source.grade_definition.or(written.source.grade).unwrap_or(size_span);
            let id = *by_size.entry(size_span).or_insert_with(|| {
                families.push(family(section, item, yard, goal));
                families.len() - 1
            });
            let steel = *by_grade.entry(grade_span).or_insert_with(|| {
                let own = written.material.clone();
                steels.push(Steel { families: Vec::new(), locked: !GRADES.contains(&own), own });
                steels.len() - 1
            });
            if !steels[steel].families.contains(&id) {
                steels[steel].families.push(id);
            }
            let family = &mut families[id];
            let tonnes = section.item_steel(item) * length(section) / family.own.measure;
            family.uses.push(Use { section: index, item, steel, tonnes });
            let is_locked = brief.locked.get(index).is_some_and(|locked| locked.contains(&written.origin.head));
            let lock = match () {
                () if is_locked => Some("it is locked"),
                () if is_unchecked => Some("its section is not fully checked"),
                () => (goal != Goal::Fix && is_in_fe_model(section, item)).then_some("FE stresses hold for this size"),
            };
            if let Some(reason) = lock {
                (family.freedom, steels[steel].locked) = (Freedom::Locked(reason), true);
            } else if let Freedom::RaiseOnly(reason) = freedom(section, item) {
                family.hold(reason);
            }
            let rules = (0..checker.rules.len()).filter(|&rule| checker.rules[rule].aim != Aim::Strength);
            for member in Member::of_item(section, item) {
                family.keys.extend(rules.clone().map(|rule| Key { section: index, member, rule }));
            }
        }
    }
    for family in &mut families {
        // The dear checks are only reached by sizes that pass the cheap ones.
        family.keys.sort_by_key(|key| {
            let rule = brief.sections[key.section].rules[key.rule];
            (rule.aim != Aim::Size, rule.pace == crate::Pace::Slow)
        });
        if brief.only.is_some_and(|only| !family.is_in(only)) {
            family.freedom = Freedom::Locked("it belongs to another section");
        }
        if family.stock.is_empty() {
            family.hold("the stock has no profile of its form");
        }
    }
    for steel in &mut steels {
        steel.locked |= brief.only.is_some_and(|only| !steel.families.iter().any(|&id| families[id].is_in(only)));
    }
    (families, steels)
}
