//! Weakens each sized line in turn, and takes the preferred fix.

use std::collections::BTreeMap;
use std::time::Instant;

use scantling::diagnostics::Finding;
use scantling::fixes::{Action, ActionKind, Edit, actions};
use scantling_hull::model::{Item, Size};
use scantling_hull::profile::{Form, Profile};
use scantling_hull::span::Location;
use scantling_rules::Aim;

use crate::design::Design;

fn weakened(size: Size) -> Size {
    let less = |mm: f64| (0.65 * mm).round();
    match size {
        Size::Plate(thickness) => Size::Plate(less(thickness)),
        Size::Profile(own) => Size::Profile(match own.form {
            Form::Flat => Profile::flat(less(own.web_height), less(own.web_thickness)),
            Form::Bulb => Profile::bulbs().find(|bulb| bulb.web_height >= less(own.web_height)).unwrap(),
            form => Profile::flanged(
                form,
                [less(own.web_height), less(own.web_thickness)],
                [less(own.flange_breadth), less(own.flange_thickness)],
            ),
        }),
    }
}

/// The failures on that line that a size or a grade should cure.
fn failures(design: &Design, place: Location) -> Vec<String> {
    let line = |at: Location| (at.file, design.analysis.file(at.file).line_of(at.range.start()));
    let is_curable = |finding: &Finding| matches!(finding, Finding::Check { rule, .. } if rule.aim != Aim::Arrangement);
    let own = design.diagnostics.iter().filter(|found| line(found.location) == line(place) && found.help.is_some());
    own.filter(|found| is_curable(&found.finding)).map(|found| format!("{}: {}", found.code, found.message)).collect()
}

/// Gives the number of lines that failed and were cured.
pub fn cure_each(design: &Design, is_wanted: impl Fn(Item) -> bool) -> usize {
    let mut lines = BTreeMap::new();
    for section in design.analysis.section_models() {
        for own in section.items().filter(|&item| is_wanted(item)).map(|item| section.scantling(item)) {
            let place = design.analysis.locate(own.source.size.span);
            lines.insert((place.file, place.range.start()), (place, own.size));
        }
    }
    let (mut cured, mut uncured) = (0, Vec::new());
    for (location, size) in lines.into_values() {
        let edits = vec![Edit { location, text: weakened(size).to_string() }];
        let weakening = Action {
            title: String::new(),
            kind: ActionKind::Refactor,
            preferred: false,
            edits,
            diagnostics: Vec::new(),
        };
        let weak = design.applied(&weakening);
        let before = failures(&weak, location);
        if before.is_empty() {
            continue;
        }
        let (range, started) = (scantling_syntax::TextRange::empty(location.range.start()), Instant::now());
        let offered =
            actions(&weak.analysis, &weak.diagnostics, location.file, range, &[ActionKind::QuickFix], &|| false);
        let (taken, fix) = (started.elapsed().as_millis(), offered.iter().find(|action| action.preferred));
        println!("{taken} ms: {size} to {}: {:?}", weakened(size), fix.map(|fix| &fix.title));
        match fix.map(|fix| failures(&weak.applied(fix), location)) {
            Some(left) if left.is_empty() => cured += 1,
            left => uncured.push((before, left)),
        }
    }
    assert!(uncured.is_empty(), "{uncured:#?}");
    cured
}

#[test]
#[ignore = "takes minutes; with --release and --nocapture it also times each search"]
fn every_weakened_line_of_the_cargo_region_is_cured() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/vlcc-cargo-region");
    let read = |entry: std::io::Result<std::fs::DirEntry>| {
        let entry = entry.unwrap();
        (entry.file_name().into_string().unwrap(), std::fs::read_to_string(entry.path()).unwrap())
    };
    let files: BTreeMap<String, String> = std::fs::read_dir(folder).unwrap().map(read).collect();
    let others: Vec<(&str, &str)> = files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    assert!(cure_each(&Design::with_files(&files["vlcc.ship"], &others), |_| true) > 200);
}
