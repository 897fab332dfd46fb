//! Which ships the tanker rules cover: CI-T7, and the dates of IACS PR 29.

use crate::case::Base::Mr;
use crate::case::{Case, assert_all};
use crate::harness::{Folder, TANKER};

/// The tanker with these lines in place of its contract date. With no more said, it must still pass.
fn dated(lines: &str) -> Case {
    Mr.with("contract =", lines)
}

fn refused(lines: &str, place: &'static str, words: &'static str) -> Case {
    dated(lines).fails("applicability").at(place).saying(words)
}

#[track_caller]
fn assert_harmonised(lines: &str) {
    let dated = TANKER.lines().map(|line| if line.trim_start().starts_with("contract =") { lines } else { line });
    let report = Folder::of(&dated.collect::<Vec<_>>().join("\n")).run("report --format json a.ship").json();
    assert_eq!(report["rules"], "csr_h", "{lines}");
}

#[test]
fn only_oil_in_integral_tanks_is_covered() {
    let serving = |service| format!("contract = 2012-09-20\nservice = {service}");
    let exempt = ["ore_oil", "obo", "chemicals", "asphalt", "offshore", "independent_tanks"];
    let exempt = exempt.into_iter().map(|service| refused(&serving(service), "service", service));
    assert_all(&exempt.chain([dated(&serving("oil"))]).collect::<Vec<_>>());
}

#[test]
fn an_older_ship_is_covered_only_with_a_whole_new_cargo_block() {
    let converted = |how, built| format!("contract = 2012-09-20\nconversion = {how}\noriginal_contract = {built}");
    assert_all(&[
        refused(&converted("partial", "2006-03-31"), "conversion", "exempt"),
        dated(&converted("partial", "2006-04-01")),
        dated(&converted("cargo_block", "1995-01-01")),
        dated("contract = 2012-09-20\nconversion = partial")
            .fails("missing-property")
            .at("ship")
            .saying("original_contract"),
    ]);
}

#[test]
fn the_contract_date_selects_the_edition() {
    assert_all(&[
        refused("contract = 2006-03-31", "contract", "older than"),
        dated("contract = 2006-04-01"),
        dated("contract = 2015-06-30"),
    ]);
    assert_harmonised("contract = 2015-07-01");
}

#[test]
fn an_option_keeps_the_date_of_its_series_for_a_year() {
    assert_all(&[
        dated("contract = 2015-03-01\noption_exercised = 2016-03-01"),
        refused("contract = 2005-10-01\noption_exercised = 2006-10-01", "contract", "older than"),
        dated("contract = 2005-10-01\noption_exercised = 2006-10-02"),
    ]);
    assert_harmonised("contract = 2015-03-01\noption_exercised = 2016-03-02");
}

#[test]
fn an_amendment_replaces_the_date_and_starts_the_year_anew() {
    assert_all(&[
        dated("contract = 2005-10-01\ncontract_amended = 2006-04-01"),
        dated("contract = 2013-01-01\ncontract_amended = 2015-01-01\noption_exercised = 2015-12-01"),
    ]);
    assert_harmonised("contract = 2014-01-01\ncontract_amended = 2015-07-01");
}

#[test]
fn alterations_under_a_later_edition_are_not_checked() {
    let altered = dated("contract = 2012-09-20\ndesign_altered = 2015-07-01");
    assert_all(&[altered.leaves_unchecked("coverage").at("ship").saying("later edition")]);
}
