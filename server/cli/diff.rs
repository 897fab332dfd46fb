//! `scantling diff`

use super::documents::{deliver, open_ship};
use super::{Outcome, arguments, files, terminal};
use crate::report::diff::{self, Format};
use crate::source::identity;

pub fn run(options: &arguments::Diff) -> Outcome {
    let piped = [&options.old, &options.new].map(|path| files::is_standard_stream(path));
    if piped == [true; 2] {
        return Err("only one of the two ships can come from standard input".into());
    }
    let output = options.output.as_deref();
    let format = match (options.format, output) {
        (Some(format), _) => format,
        (_, Some(path)) if files::has_ending(path, "md") => Format::Markdown,
        (_, Some(path)) if path.extension().is_some() && !files::has_ending(path, "txt") => {
            return Err(format!("cannot write {}: a comparison is a .txt or .md file", path.display()));
        }
        _ => Format::Text,
    };
    let ((old, old_ship), (new, new_ship)) = (open_ship(&options.old, None)?, open_ship(&options.new, None)?);
    // `git show` gives the old text of one file, but what that includes is still read from the folder.
    let shared =
        old.files[1..].iter().find(|own| new.files.iter().any(|other| identity(&own.path) == identity(&other.path)));
    if let Some(file) = shared.filter(|_| piped.contains(&true)) {
        terminal::note(&format!(
            "warning: both ships include the same {}, so a change to it does not show; compare with a copy of the whole folder",
            file.path.display()
        ));
    }
    deliver(&diff::render([(&old, &old_ship), (&new, &new_ship)], format), output, &[&old, &new])
}
