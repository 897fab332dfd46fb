//! Ships split over files.

use std::sync::Arc;

use scantling_hull::read::{self, Sources};
use scantling_hull::span::FileId;
use scantling_syntax::Tree;
use scantling_syntax::ast::TopLevel;

use crate::*;

/// Each file is named by its index.
pub struct Numbered(pub Vec<String>);

impl Sources for Numbered {
    fn statements(&mut self, file: FileId) -> Arc<[TopLevel]> {
        Tree::parse(&self.0[file.0 as usize]).top_level().clone()
    }

    fn resolve(&mut self, _: FileId, path: &str) -> Result<FileId, String> {
        path.parse()
            .ok()
            .filter(|&index| (index as usize) < self.0.len())
            .map(FileId)
            .ok_or("there is no such file".into())
    }
}

fn described(files: &[&str]) -> Description {
    read::read(&mut Numbered(files.iter().map(|&text| text.to_owned()).collect()), FileId(0))
}

fn messages(description: &Description) -> Vec<(u32, &str)> {
    description.problems.iter().map(|problem| (problem.span.file.0, problem.message.as_str())).collect()
}

#[test]
fn a_file_is_read_where_it_is_included_and_only_once_in_a_block() {
    let root = TANKER.replace("strake D = 16 AH32", "include \"1\"") + "include \"2\"\ninclude \"3\"";
    let description = described(&[&root, "strake D = t AH32", "let t = 21", "include \"2\""]);
    assert_eq!(messages(&description), []);
    let (section, _) = description.sections[0].build(description.ship.as_ref().unwrap());
    assert_eq!((section.strakes[4].thickness, section.strakes[4].origin.head.file), (21.0, FileId(1)));
}

#[test]
fn a_missing_file_is_the_only_error_and_puts_the_ship_in_doubt() {
    let description = described(&[&(TANKER.replace("D = 16", "D = t") + "include \"9\"")]);
    assert_eq!(messages(&description), [(0, "cannot include `9`: there is no such file")]);
    assert!(description.ship.unwrap().doubtful);
}

#[test]
fn a_circle_is_reported_where_it_closes() {
    let description = described(&[&format!("{TANKER}include \"1\""), "include \"0\""]);
    assert_eq!(
        messages(&description),
        [(1, "cannot include `0`: it leads back to this file, so the includes would never end")]
    );
}
