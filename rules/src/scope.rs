//! Which edition covers a ship, if any does.

use scantling_hull::model::{Date, GRADES, Material, Section, Ship};
use scantling_hull::schema::{Content, Conversion, Edition, Service, ShipType, Words};
use scantling_hull::wording::trimmed;

use crate::check::{Cause, Gap, Outcome, Verdict};
use crate::edition::{Book, ShipEntry, Whole, book, edition_name};
use crate::member::Member;
use crate::rule::{Aim, Rule};
use crate::trace::{Trace, input, lookup};

pub(crate) static APPLICABILITY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "applicability",
        topic: "applicability",
        clause: "1/1.1.1, CI-T7",
        requires: "The ship must be one that an edition of the rules covers: a double hull oil tanker of 150 m and more with integral \
            tanks, or a bulk carrier of 90 m and more. A contract from 1 July 2015 falls under CSR-H. One from 1 April 2006 until \
            then falls under CSR-OT for a tanker, and under CSR-BC, up to 350 m, for a bulk carrier.\n\n\
            The rules do not cover combination carriers, asphalt or chemical tankers with no oil certificate, FPSOs and FSOs, or \
            independent tanks. Nor do they cover ore carriers, self-unloaders or open-hatch ships, which are `type = other`. A \
            ship that was built before the rules and converted is exempt, unless its whole cargo block is new.",
        method: "The type and the contract date select the edition, unless `rules` or `--rules` names one. A ship that no edition \
            covers gets no other check, and the run fails. So does a ship with no section, with cargo oil against the shell, \
            with both holds and cargo oil tanks, or with a yield stress outside the rules' 235 to 390 N/mm2.\n\n\
            The date follows IACS PR 29. It is that of the series' contract, or of an amendment that added the ship or changed its \
            type. An option exercised more than a year after that counts as a new contract. A loaded or ballast GM, or \
            proportions, outside the normal range are left to `proportions`.\n\n\
            A ship of `type = other` is not checked against any rule, and that is no error. This rule cannot be waived.",
        cure: "Check `type`, `contract` and `length`. For a ship outside the rules, use its class society's own.",
        aim: Aim::Arrangement,
        ..Rule::of(None)
    },
    judge,
};

const FIRST_CONTRACT: Date = Date { year: 2006, month: 4, day: 1 };
const FIRST_HARMONISED_CONTRACT: Date = Date { year: 2015, month: 7, day: 1 };

/// The least and greatest length in m. The wave coefficient's definition ends at 500 m.
fn covered_lengths(kind: ShipType, edition: Edition) -> (f64, f64) {
    (if kind == ShipType::OilTanker { 150.0 } else { 90.0 }, if edition == Edition::CsrBc { 350.0 } else { 500.0 })
}

fn refuse<T>(ship: &Ship, property: &str, reason: String) -> Result<T, Gap> {
    Err(Gap::new(Cause::OutOfScope, format!("{reason}, so no rule is checked")).at(ship.span_of(property)))
}

/// The date of the contract for construction, as IACS PR 29 defines it for amended contracts and options.
fn contract_date(ship: &Ship) -> Option<Date> {
    let signed = ship.contract_amended.or(ship.contract)?;
    let a_year_on = Date { year: signed.year.saturating_add(1), ..signed };
    Some(ship.option_exercised.filter(|&exercised| exercised > a_year_on).unwrap_or(signed))
}

pub(crate) fn is_altered_under_later_rules(ship: &Ship) -> bool {
    select(ship).is_ok_and(|edition| edition != Edition::CsrH)
        && ship.design_altered.is_some_and(|date| date >= FIRST_HARMONISED_CONTRACT)
}

pub(crate) fn select(ship: &Ship) -> Result<Edition, Gap> {
    let own = match ship.kind {
        _ if ship.doubtful => return Err(Gap::unreadable()),
        ShipType::OilTanker => Edition::CsrOt,
        ShipType::BulkCarrier => Edition::CsrBc,
        ShipType::Other if ship.rules.is_some() => {
            return refuse(ship, "rules", "no edition covers `type = other`".into());
        }
        ShipType::Other => {
            return Err(Gap::new(
                Cause::NoMethod,
                "no rule is checked for `type = other`; it gets section properties only",
            )
            .at(ship.span_of("type")));
        }
    };
    if ship.kind == ShipType::OilTanker && ship.service != Service::Oil {
        return refuse(
            ship,
            "service",
            format!("the rules do not cover a tanker with `service = {}` (CI-T7)", ship.service.word()),
        );
    }
    if ship.conversion == Conversion::Partial
        && ship.rules.is_none()
        && ship.original_contract.is_some_and(|date| date < FIRST_CONTRACT)
    {
        return refuse(
            ship,
            "conversion",
            "a ship older than the rules is exempt unless its whole cargo block is replaced (CI-T7)".into(),
        );
    }
    match (ship.rules, contract_date(ship)) {
        (Some(named), _) if named == own || named == Edition::CsrH => Ok(named),
        (Some(named), _) => {
            refuse(ship, "rules", format!("{} does not cover `type = {}`", edition_name(named), ship.kind.word()))
        }
        (None, Some(date)) if date >= FIRST_HARMONISED_CONTRACT => Ok(Edition::CsrH),
        (None, Some(date)) if date >= FIRST_CONTRACT => Ok(own),
        (None, Some(date)) => refuse(
            ship,
            "contract",
            format!("the contract of {date} is older than the Common Structural Rules ({FIRST_CONTRACT})"),
        ),
        (None, None) => Err(Gap::unreadable()),
    }
}

/// The edition to check the ship by.
pub(crate) fn covering_book(ship: &Ship) -> Result<&'static Book, Gap> {
    let edition = select(ship)?;
    let length = ship.particulars.ok_or_else(Gap::unreadable)?.length;
    let (least, greatest) = covered_lengths(ship.kind, edition);
    if !(least..=greatest).contains(&length) {
        let kind = if ship.kind == ShipType::OilTanker { "tankers" } else { "bulk carriers" };
        let reason = format!(
            "the rules cover {kind} from {least} m to {greatest} m, and this one is {} m long",
            trimmed(length, 3)
        );
        return refuse(ship, "length", reason);
    }
    Ok(book(edition))
}

fn judge(Whole { ship, sections }: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if member != Member::Ship {
        return None;
    }
    let covered = covering_book(ship);
    if sections.is_empty() && !covered.as_ref().is_err_and(|gap| gap.cause != Cause::NoMethod) {
        return Some(Gap::new(Cause::OutOfScope, "the ship has no `section`, so there is nothing to check").into());
    }
    if let Some(gap) = covered.err().or_else(|| sections.iter().find_map(|section| outside_the_rules(ship, section))) {
        return Some(gap.into());
    }
    input!(trace, L: "m" = ship.particulars?.length, "rule length");
    lookup!(trace, Text, "1/1.1.1", L_min: "m" = covered_lengths(ship.kind, select(ship).ok()?).0, "least length that the rules cover");
    Some(Verdict::at_least("a rule length", L_min, L, "m").into())
}

fn outside_the_rules(ship: &Ship, section: &Section) -> Option<Gap> {
    let outside = |reason: String, span| Some(Gap::new(Cause::OutOfScope, reason).at(span));
    let is_covered = |material: &Material| (235.0..=390.0).contains(&material.yield_stress);
    let has_other_steel = !GRADES.iter().chain(ship.materials.iter().map(|(material, _)| material)).all(is_covered);
    for scantling in section.items().take_while(|_| has_other_steel).map(|item| section.scantling(item)) {
        let material = scantling.material;
        if !is_covered(material) {
            let reason = format!(
                "the rules cover steel from 235 to 390 N/mm2, and `{}` has {} N/mm2",
                material.name,
                trimmed(material.yield_stress, 1)
            );
            return outside(reason, scantling.source.grade.unwrap_or(scantling.origin.head));
        }
    }
    let layout = section.layout.as_ref()?;
    for compartment in layout.tanks.iter().map(|tank| &ship[tank.compartment]) {
        let what = match (ship.kind, compartment.content) {
            (ShipType::OilTanker, Content::DryBulk) => "a dry bulk hold in a tanker",
            (ShipType::BulkCarrier, Content::CargoOil) => "a cargo oil tank in a bulk carrier",
            _ => continue,
        };
        let reason = format!("`{}` is {what}, and the rules do not cover combination carriers", compartment.name);
        return outside(reason, compartment.origin.head);
    }
    let shell = section.strake_ids().filter(|&strake| section[section[strake].panel].role.is_shell());
    for strip in
        shell.flat_map(|strake| layout.strips_of(strake)).map(|&id| &layout[id]).filter(|own| own.is_envelope())
    {
        let mut compartments = strip.sides.iter().flatten().map(|&tank| &ship[layout[tank].compartment]);
        if let Some(compartment) = compartments.find(|own| own.content == Content::CargoOil) {
            let reason = format!(
                "cargo tank `{}` lies against the shell at {}, and the rules cover double hulls only",
                compartment.name, strip.middle
            );
            return outside(reason, section[strip.panel].origin.head);
        }
    }
    None
}
