//! `scantling import`, on models and tables that are written here.

mod limits;
mod model;
mod ocx;
mod parts;
mod table;

use serde_json::Value;

use crate::harness::{Folder, Run};

fn cut_at(model: &str, x: f64) -> Run {
    Folder::with(&[("m.3docx", model)]).run(&format!("import m.3docx --x {x}"))
}

fn cut(model: &str) -> Run {
    cut_at(model, 50.0).exits(0)
}

/// An imported ship's text without the notes at its head.
fn body(text: &str) -> &str {
    &text[text.find("\nship ").unwrap()..]
}

/// The notes on one line, however they were wrapped.
fn notes(run: &Run) -> String {
    run.stderr.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn noting(run: Run, text: &str) -> Run {
    assert!(notes(&run).contains(text), "no {text:?} in:\n{}", run.stderr);
    run
}

/// With each property that was left for the user filled in.
fn filled(text: &str, properties: &[&str]) -> String {
    let fill = |line: &str| {
        let is_asked =
            |property: &&&str| line.trim().starts_with(&format!("# {} =", property.split(' ').next().unwrap()));
        format!("{}\n", properties.iter().find(is_asked).unwrap_or(&line))
    };
    text.lines().map(fill).collect()
}

fn report(ship: &str) -> Value {
    Folder::of(ship).run("report a.ship --format json").exits(0).json()
}
