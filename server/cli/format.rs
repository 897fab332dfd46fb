//! `scantling fmt`

use std::path::Path;

use super::arguments::Fmt;
use super::search::{self, Search};
use super::{Exit, Outcome, files, terminal};
use crate::manual::spelling;
use crate::plain::page;
use crate::settings::Finder;
use crate::source::SourceFile;

pub fn run(options: &Fmt) -> Outcome {
    let finder = Finder::for_command_line();
    let Search { files: mut paths, mut troubles, .. } = search::find(&options.paths, &finder);
    // Faulty settings may have been meant to exclude the file.
    paths.retain(|path| {
        files::is_standard_stream(path)
            || finder.settings_of(path).require_sound().map_err(|mistake| troubles.push(mistake)).is_ok()
    });
    troubles.dedup();
    let outcomes = troubles.into_iter().map(Err).chain(paths.iter().map(|path| format_file(path, options.check)));
    Ok(outcomes
        .map(|outcome| outcome.unwrap_or_else(|trouble| terminal::complain(&trouble)))
        .fold(Exit::Clean, Exit::max))
}

fn format_file(path: &Path, only_check: bool) -> Outcome {
    let file = files::read(path)?;
    let name = file.path.display();
    let is_filter = files::is_standard_stream(path) && !only_check;
    let encoded = |text| file.storage.encode(text).ok_or_else(|| format!("cannot write {name} in its own encoding"));
    let Some(formatted) = scantling_syntax::format(&file.tree, &spelling) else {
        name_syntax_errors(&file);
        // An editor that pipes its buffer through must get it back.
        if is_filter {
            terminal::print(encoded(file.text())?)?;
        }
        return Ok(Exit::Errors);
    };
    if is_filter {
        terminal::print(encoded(&formatted)?)?;
    } else if formatted != file.text() && only_check {
        terminal::print(page([format!("would reformat {name}")]))?;
        return Ok(Exit::Errors);
    } else if formatted != file.text() {
        files::write(path, &encoded(&formatted)?)?;
        terminal::print(page([format!("reformatted {name}")]))?;
    }
    Ok(Exit::Clean)
}

fn name_syntax_errors(file: &SourceFile) {
    let name = file.path.display();
    for error in file.tree.errors() {
        let (line, column) = file.line_and_column(error.range.start());
        terminal::note(&format!("{name}:{line}:{column}: error[syntax]: {}", error.message));
    }
    terminal::note(&format!("{name} is left alone, because it has syntax errors"));
}
