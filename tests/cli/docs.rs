//! The docs say what the code does.

use std::fs;
use std::path::{Path, PathBuf};

use scantling::manual;
use scantling_hull::schema::all_statements;
use scantling_syntax::{Tree, format};

use crate::harness::Folder;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file())
}

#[test]
fn the_generated_pages_are_up_to_date() {
    let pages: Vec<_> =
        manual::pages().into_iter().map(|(path, text)| (root().join("docs").join(path), text)).collect();
    let left_over = || files_in("docs/rules").filter(|file| pages.iter().all(|(path, _)| path != file));
    let stale = || pages.iter().filter(|(path, text)| fs::read_to_string(path).ok().as_ref() != Some(text));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::create_dir_all(root().join("docs/rules")).unwrap();
        left_over().for_each(|path| fs::remove_file(path).unwrap());
        stale().for_each(|(path, text)| fs::write(path, text).unwrap());
    }
    let wrong: Vec<PathBuf> = stale().map(|(path, _)| path.clone()).chain(left_over()).collect();
    assert!(wrong.is_empty(), "run `UPDATE_DOCS=1 cargo test` to renew {wrong:#?}");
}

#[test]
fn each_example_of_the_schema_is_well_formed_and_tidy() {
    for statement in all_statements() {
        let text = format!("{}\n", statement.example);
        let tree = Tree::parse(&text);
        assert_eq!(format(&tree, &manual::spelling), Some(text));
        let example = &tree.statements()[0];
        assert_eq!(example.keyword.text, statement.keyword);
        let in_block = example.body.iter().flatten().map(|inner| &inner.keyword);
        for word in example.clauses.iter().map(|clause| &clause.keyword).chain(in_block) {
            assert!(statement.words().any(|known| known == word.text), "`{}` in `{}`", word.text, statement.keyword);
        }
    }
}

#[test]
fn getting_started_can_be_followed() {
    let page = include_str!("../../docs/getting-started.md");
    let blocks = |kind: &'static str| page.split("```").filter_map(move |block| block.strip_prefix(kind));
    let folder = Folder::with(&[("hull.ship", blocks("ship\n").next().unwrap())]);
    let mut commands = blocks("sh\n").flat_map(str::lines).map(|line| line.strip_prefix("scantling ").unwrap());
    folder.run(commands.next().unwrap()).exits(1).prints(blocks("text\n").next().unwrap());
    commands.for_each(|command| drop(folder.run(command).exits(0)));
    folder.run("check").exits(0).prints("0 errors, 0 warnings");
}
