//! Reads the `sizing` statement, and finds what is locked.

use super::evaluate::Reader;
use super::record::{Datum, Record};
use crate::model::{GRADES, Limits, Material};
use crate::problem::{Code, Problem};
use crate::profile::Form;
use crate::schema::{self, ProfileRange, Statement, Words};
use crate::span::Span;
use crate::units::tidy;
use crate::wording::nearest;

pub(super) fn build(file: &Record, reader: &mut Reader) -> Limits {
    let Some(record) = file.all(&schema::SIZING).next() else { return Limits::default() };
    let values =
        |statement: &'static Statement| record.all(statement).filter_map(|line| Some(&line.value.as_ref()?.datum));
    let profile = |datum: &Datum| if let Datum::Shape(profile) = datum { Some(*profile) } else { None };
    let range = |datum: &Datum| if let Datum::Word(word) = datum { ProfileRange::from_word(word) } else { None };
    Limits {
        utilisation: record.stated_number("utilisation").value,
        most_profiles: record.number("most_profiles").map(|count| count as usize),
        thickness_step: record.number("thickness_step"),
        choose_grades: record.stated_flag("choose_grades").value,
        choose_spacing: record.stated_flag("choose_spacing").value,
        plates: record.all(&schema::PLATES).flat_map(|line| plates(line, &mut reader.problems)).collect(),
        profiles: values(&schema::PROFILE).filter_map(profile).collect(),
        forms: values(&schema::PROFILES).filter_map(range).map(form).collect(),
        prices: record.all(&schema::PRICE).filter_map(|line| price(line, reader)).collect(),
    }
}

fn form(range: ProfileRange) -> Form {
    match range {
        ProfileRange::Flats => Form::Flat,
        ProfileRange::Bulbs => Form::Bulb,
        ProfileRange::RolledAngles => Form::RolledAngle,
        ProfileRange::BuiltAngles => Form::BuiltAngle,
        ProfileRange::Tees => Form::Tee,
    }
}

fn plates(line: &Record, problems: &mut Vec<Problem>) -> Vec<f64> {
    let Some(&Datum::Number(from)) = line.value.as_ref().map(|value| &value.datum) else { return Vec::new() };
    let (to, step) = (line.number("to").unwrap_or(from), line.stated_number("every").value);
    if to < from {
        let problem = Problem::error(Code::InvalidValue, line.span("to"), "this run of plates does not rise");
        problems.push(problem.help("write the thinnest first"));
    } else if line.mentions("every") && !line.mentions("to") {
        problems.push(Problem::error(Code::MissingProperty, line.span("every"), "a run of plates needs `to`"));
    }
    (0..=tidy((to - from) / step) as u32).map(|index| tidy(from + step * f64::from(index))).collect()
}

fn price(line: &Record, reader: &mut Reader) -> Option<(Material, f64)> {
    let price = line.number("per_tonne").filter(|_| line.is_sound())?;
    let own = || reader.materials.iter().map(|(material, _)| material);
    let grade = Material::built_in(&line.name).or_else(|| own().find(|material| material.name == line.name)).cloned();
    if grade.is_none() {
        let problem = Problem::error(Code::UnknownName, line.origin.head, format!("there is no grade `{}`", line.name));
        let near = nearest(&line.name, GRADES.iter().chain(own()).map(|material| &*material.name));
        let problem = problem.suggest(near, "name a grade such as `AH36`, or a `material`");
        reader.problems.push(problem);
    }
    Some((grade?, price))
}

/// Adds the head of each statement that is locked, by its own word or by that of a block around it.
pub(super) fn locked(record: &Record, is_within_a_lock: bool, heads: &mut Vec<Span>) {
    let is_locked = record.flag("locked").unwrap_or(is_within_a_lock);
    heads.extend(is_locked.then_some(record.origin.head));
    record.children.iter().for_each(|child| locked(child, is_locked, heads));
}
