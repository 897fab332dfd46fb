//! Builds a section's FE models, whose statements name its members.

mod zones;

use std::sync::Arc;

use super::record::Record;
use super::validate::missing;
use crate::fe::{BucklingProgram, CaseKind, Model, ModelId, Table, TableFile, TableFormat, ZoneId};
use crate::model::{Item, Section};
use crate::problem::{Code, Problem};
use crate::schema::{self, Field, Mesh, Words};
use crate::span::Span;
use crate::wording::{nearest, some_of};

/// Why a statement was left out. `None` when that is already reported.
type Outcome<T = ()> = Result<T, Option<Problem>>;

struct Builder<'a> {
    section: &'a mut Section,
    /// The section's, and the model's own.
    records: [&'a Record; 2],
    id: ModelId,
    typed: Table,
    typed_in: Vec<(ZoneId, Span)>,
}

pub(super) fn add(section: &mut Section, record: &Record, problems: &mut Vec<Problem>) {
    // Members may be missing for another mistake, and are then not missed here.
    let is_whole = section.layout.is_some()
        && record.children.iter().all(|child| child.is(&schema::FE_MODEL) || child.is_wholly_sound());
    let is_whole = is_whole && !record.has_stray_line && !problems.iter().any(Problem::is_error);
    for own in record.all(&schema::FE_MODEL) {
        let id = ModelId(section.fe.models.len());
        let mut builder =
            Builder { section, records: [record, own], id, typed: Table::default(), typed_in: Vec::new() };
        let mut outcomes: Vec<Outcome> = own.children.iter().map(|child| builder.add_zone(child, None)).collect();
        let program = program(own);
        outcomes.extend([builder.check_stresses(), program.clone().map(drop)]);
        let model = Model {
            name: own.name.clone(),
            origin: own.origin,
            mesh: own.stated_choice("mesh").value,
            sign: own.stated_choice("sign").value,
            frame_at: own.number("frame_at"),
            orthotropic: own.stated_flag("orthotropic").value,
            file: own.text("table").map(|path| TableFile { path, span: own.span("table"), format: format(own) }),
            cases: own.all(&schema::LOAD_CASE).filter_map(case).collect(),
            program: program.ok().flatten(),
            waivers: own.waivers(),
            doubtful: !own.is_wholly_sound() || outcomes.iter().any(Result::is_err),
            typed: Arc::new(builder.typed),
            typed_in: builder.typed_in,
            results: Arc::default(),
        };
        section.fe.models.push(model);
        let found = outcomes.into_iter().filter_map(|outcome| outcome.err()?);
        problems.extend(found.filter(|problem| is_whole || problem.code != Code::UnknownName));
    }
    problems.extend(
        record.all(&schema::FE_MODEL).flat_map(|model| &model.children).filter_map(|zone| unrefined(section, zone)),
    );
}

fn format(model: &Record) -> TableFormat {
    let header = |&field: &Field| Some((field, model.all(&schema::COLUMNS).next()?.text(field.word())?));
    TableFormat {
        sheet: model.text("sheet"),
        encoding: model.text("encoding"),
        decimal: model.choice("decimal"),
        stress_unit: model.choice("stress_unit"),
        position_unit: model.stated_choice("position_unit").value,
        size_unit: model.stated_choice("size_unit").value,
        headers: Field::ALL.iter().filter_map(header).collect(),
    }
}

fn case(record: &Record) -> Option<CaseKind> {
    let (loads, alike_sides) = (record.choice("loads")?, record.stated_flag("alike_sides").value);
    Some(CaseKind { names: record.name.clone(), origin: record.origin, loads, alike_sides })
}

fn program(model: &Record) -> Outcome<Option<BucklingProgram>> {
    let Some(record) = model.all(&schema::BUCKLING_PROGRAM).find(|record| record.is_wholly_sound()) else {
        return Ok(None);
    };
    let case = |case: &Record| Some((case.name.clone(), [case.number("reference")?, case.number("found")?]));
    let test_cases: Vec<_> = record.all(&schema::TEST_CASE).filter_map(case).collect();
    if test_cases.is_empty() != record.stated_flag("is_reference").value {
        let message = "a `buckling_program` needs either `is_reference = true` or its `test_case` results";
        return Err(Some(Problem::error(Code::MissingProperty, record.origin.head, message)));
    }
    Ok(Some(BucklingProgram { name: record.name.clone(), test_cases }))
}

/// The problem of a detail whose `refined_in` names a model that has no elements on its member.
fn unrefined(section: &Section, record: &Record) -> Option<Problem> {
    let fe = &section.fe;
    let zone = fe.zone_ids().find(|&zone| fe[zone].origin == record.origin)?;
    let model = fe[zone].refined_in.filter(|&model| !fe[model].doubtful)?;
    let is_covered = fe.patches_of(zone).any(|patch| fe.zones_on(fe[patch].item).any(|other| other.model == model));
    let message = format!("`{}` has no elements on `{}`", fe[model].name, record.text("on")?);
    (!is_covered).then(|| Problem::error(Code::InvalidValue, record.span("refined_in"), message))
}

/// The problem of a statement that lacks a property that has no default here.
fn needs(record: &Record, property: &str) -> Option<Problem> {
    record.statement.property(property).map(|property| missing(record, property))
}

/// The items that a property names.
pub(super) fn items(section: &Section, record: &Record, property: &str) -> Outcome<Vec<Item>> {
    let name = record.text(property).ok_or(None)?.replace('\\', "/");
    let items = section.items_named(&name);
    if !items.is_empty() {
        return Ok(items);
    }
    let mut names: Vec<String> = section.item_names().map(|(name, _)| name).collect();
    let near = nearest(&name, names.iter().map(String::as_str)).map(|near| format!("\"{near}\""));
    let owner = |name: &str| name.rsplit_once('/').map(|(owner, _)| owner.to_owned());
    names.retain(|other| owner(other) == owner(&name).filter(|owner| !section.items_named(owner).is_empty()));
    names.dedup();
    let message = format!("section `{}` has no member `{name}`", section.name);
    let advice = format!("choose {}", some_of(names.iter().map(String::as_str), "or"));
    Err(Some(Problem::error(Code::UnknownName, record.span(property), message).suggest(near.as_deref(), advice)))
}

impl Builder<'_> {
    /// The `stress` statements in a zone's block.
    fn add_stresses(&mut self, record: &Record, zone: ZoneId) -> Outcome {
        for stress in record.all(&schema::STRESS) {
            let refuse = |message: String| Some(Problem::error(Code::InvalidValue, stress.origin.head, message));
            let element =
                stress.name.parse().map_err(|_| refuse(format!("`{}` is not an element's number", stress.name)))?;
            let mut values = Table::BLANK;
            for &field in Field::ALL.iter().filter(|field| field.measure().is_some()) {
                values[field as usize] = stress.number(field.word()).unwrap_or(f64::NAN);
            }
            self.typed
                .push(element, 0, [&stress.text("case").ok_or(None)?, ""], &values)
                .map_err(|(_, cause)| refuse(cause))?;
            self.typed_in.push((zone, stress.origin.head));
        }
        Ok(())
    }

    fn check_stresses(&self) -> Outcome {
        let model = self.records[1];
        if let Some([_, repeat]) = self.typed.first_repeat() {
            let key = self.typed.keys()[repeat];
            let message =
                format!("element {} already has a `stress` in load case `{}`", key.element, self.typed.case_name(key));
            return Err(Some(Problem::error(Code::Duplicate, self.typed_in[repeat].1, message)));
        }
        let has_stresses = model.mentions("table") || !self.typed_in.is_empty();
        if has_stresses && !model.mentions("sign") && !model.has_stray_line {
            Err(needs(model, "sign"))
        } else {
            Ok(())
        }
    }

    /// The model that `refined_in` names.
    fn finer_model(&self, record: &Record) -> Outcome<Option<ModelId>> {
        let Some(name) = record.text("refined_in") else { return Ok(None) };
        let is_fine = |model: &Record| model.choice("mesh") == Some(Mesh::Fine) || model.lost("mesh");
        let found = self.records[0].all(&schema::FE_MODEL).position(|model| model.name == name && is_fine(model));
        let message = format!("this section has no `fe_model {name}` with `mesh = fine`");
        found.map(|index| Some(ModelId(index))).ok_or(Some(Problem::error(
            Code::InvalidValue,
            record.span("refined_in"),
            message,
        )))
    }
}
