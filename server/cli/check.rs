//! `scantling check`

use std::path::Path;

use annotate_snippets::Renderer;

use super::arguments::{Check, CheckFormat};
use super::ci::{Root, github, gitlab, junit, sarif};
use super::run::Run;
use super::{Outcome, files, ships, terminal};
use crate::plain::page;
use crate::report::json;
use crate::settings::FILE_NAME;
use crate::source::identity;

pub fn run(options: &Check) -> Outcome {
    let results = ships::check_all(options);
    let run = Run::new(&results, options.strict);
    let output = options.output.as_deref().filter(|path| !files::is_standard_stream(path));
    let on_screen = if output.is_some() { CheckFormat::Full } else { options.format };
    let text = render(&run, on_screen, &terminal::renderer())?;
    if on_screen == CheckFormat::Full { terminal::show(&text) } else { terminal::print(text) }?;
    for trouble in run.troubles {
        terminal::complain(trouble);
    }
    if let Some(path) = output {
        refuse_input(path, &run)?;
        files::write(path, render(&run, options.format, &Renderer::plain())?.as_bytes())?;
    }
    Ok(run.exit())
}

fn render(run: &Run, format: CheckFormat, renderer: &Renderer) -> Result<String, String> {
    match format {
        CheckFormat::Json => json(run),
        CheckFormat::Sarif => json(&sarif::render(run, &Root::find())),
        CheckFormat::Github => Ok(github::render(run, &Root::find())),
        CheckFormat::Gitlab => json(&gitlab::render(run, &Root::find())),
        CheckFormat::Junit => Ok(junit::render(run, &Root::find())),
        _ if run.checked.is_empty() => Ok(String::new()),
        CheckFormat::Full => {
            Ok(run.shown().map(|remark| remark.annotated(renderer) + "\n\n").chain([page(run.summary())]).collect())
        }
        CheckFormat::Short => {
            let gap = run.shown().next().map(|_| String::new());
            Ok(page(run.shown().map(ToString::to_string).chain(gap).chain(run.summary())))
        }
    }
}

/// A slip of the hand after `-o` must not cost a design, or a table of its results.
fn refuse_input(path: &Path, run: &Run) -> Result<(), String> {
    let is_input = ["ship", "csv", "xlsx"].iter().any(|ending| files::has_ending(path, ending))
        || path.ends_with(FILE_NAME)
        || run.checked.iter().any(|checked| checked.files.contains(&identity(path)));
    if is_input {
        return Err(format!("{} is named like an input, and is left alone; give `-o` another name", path.display()));
    }
    Ok(())
}
