use scantling_hull::fe::{BucklingProgram, Model, Zone, ZoneKind};
use scantling_hull::schema::{Field, Mesh, ProfilePart};

use super::prelude::*;
use crate::csr_ot::fe::{MODELLING, idealisation, limits};
use crate::fe::{Found, Patch, is_static};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-buckling",
        topic: "buckling under the FE stresses",
        clause: "Table 9.2.2",
        requires: "The buckling utilisation of each plate and stiffened panel under the FE stresses may reach 1.0, or 0.8 under \
            static loads alone; of a corrugation, 0.9 and 0.72. For a program other than the reference procedure the limit is \
            scaled by the least ratio of its results to the reference's, over the rules' test cases (D/1.1.2.3).",
        method: "The non-linear method of Appendix D is not built in. The utilisations come from the table's `buckling` column, \
            and their program is described by `buckling_program`. Without them the plating is not checked, and the note gives \
            the idealisation and method of Table D.5.1. A corrugation with no lower stool, and what supports it, gets 10% less. \
            A change of steel or of stiffeners is not noticed: run the program again after one.",
        cure: "Thicken the plating or add stiffeners, and run the model and the buckling program again.",
        ..FE_RULE
    },
    judge,
};

fn has_panels(model: &Model, zone: &Zone) -> bool {
    model.mesh == Mesh::Coarse && matches!(zone.kind, ZoneKind::Elements | ZoneKind::Corrugations(_))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge_stresses(context, member, has_panels, |patch| {
        let rows = patch.rows().filter_map(|row| Some((row, row.get(Field::Buckling)?)));
        if rows.clone().next().is_none() {
            return unassessed(patch);
        }
        let missing = || Gap::new(Cause::MissingInput, "the model needs a `buckling_program`, which decides the limit");
        let program = patch.model.program.as_ref().ok_or_else(|| missing().at(patch.model.origin.head))?;
        let limit = if patch.corrugation().is_some() { limits::CORRUGATIONS } else { limits::PANELS };
        let worst = trace.worst(rows.clone(), Verdict::score, |(row, utilisation), trace| {
            input!(trace, eta: "" = utilisation, "utilisation at element {}, from the buckling program", row.element());
            let allowed = for_program(program, limit.against_buckling(patch, is_static(row), trace), trace);
            Some(patch.found_at(row, Verdict::at_most("a buckling utilisation", allowed, eta, "")))
        });
        let mut is_assessed = vec![false; patch.results.cases.len()];
        rows.for_each(|(row, _)| is_assessed[row.case_index()] = true);
        match patch
            .rows()
            .find(|row| !is_assessed[row.case_index()])
            .filter(|_| worst.is_some_and(|worst| worst.passes()))
        {
            Some(row) => Err(Gap::new(
                Cause::MissingInput,
                format!("it has no `buckling` utilisation in load case {}", row.case().name),
            )),
            None => Ok(worst),
        }
    })
}

fn for_program(program: &BucklingProgram, eta_allow: f64, trace: &mut Trace) -> f64 {
    let ratio = |(_, [reference, found]): &(String, [f64; 2])| found / reference;
    let Some((name, [reference, found])) = program.test_cases.iter().min_by(|a, b| ratio(a).total_cmp(&ratio(b)))
    else {
        return eta_allow;
    };
    input!(trace, eta_ref: "" = *reference, "test case {name}, by the reference procedure");
    input!(trace, eta_alt: "" = *found, "test case {name}, by this program");
    step!(trace, Text, "D/1.1.2.3", eta_allow_alt: "" = eta_allow * eta_alt / eta_ref);
    eta_allow_alt
}

fn unassessed(patch: &Patch) -> Found {
    let is_elsewhere = patch.shares_its_item_with(|model, zone| {
        has_panels(model, zone)
            && !std::ptr::eq(model, patch.model)
            && model.results().is_some_and(|results| results.has(Field::Buckling))
    });
    let is_plating = patch.zone.part == ProfilePart::Web && patch.rows().any(|row| row.axial().is_none());
    let Some(idealisation) = idealisation(patch.net.section, patch.item).filter(|_| is_plating && !is_elsewhere) else {
        return Ok(None);
    };
    let reason =
        format!("it has no `buckling` utilisation from an outside program; Table D.5.1 makes it {idealisation}");
    Err(Gap::new(Cause::NoMethod, reason))
}
