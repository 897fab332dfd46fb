//! Reads and writes the files that a command names.

use std::io;
use std::path::Path;

use crate::source::{Replacement, SourceFile, write_atomically};

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn has_ending(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending))
}

pub fn read(path: &Path) -> Result<SourceFile, String> {
    if is_standard_stream(path) {
        SourceFile::from_reader(Path::new("<stdin>"), io::stdin().lock())
            .map_err(|cause| format!("cannot read standard input: {cause}"))
    } else {
        SourceFile::read(path).map_err(|cause| format!("cannot read {}: {cause}", path.display()))
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), String> {
    write_atomically(path, bytes).map_err(|error| cannot_write(path, &error))
}

/// Gives each file its new text, in the encoding that it has: all of them, or none.
pub fn rewrite_all(files: &[(&SourceFile, &str)]) -> Result<(), String> {
    let encoded = |file: &SourceFile, text: &str| {
        file.storage.encode(text).ok_or_else(|| format!("cannot write {} in its own encoding", file.path.display()))
    };
    let mut replacements = Vec::new();
    for &(file, text) in files {
        if read(&file.path)?.text() != file.text() {
            return Err(format!("{} was changed in the meantime; run the command again", file.path.display()));
        }
        let replacement = Replacement::new(&file.path, &encoded(file, text)?);
        replacements.push(replacement.map_err(|error| cannot_write(&file.path, &error))?);
    }
    for (done, replacement) in replacements.into_iter().enumerate() {
        if let Err(error) = replacement.commit() {
            let put_back = |&(file, _): &(&SourceFile, &str)| write(&file.path, &encoded(file, file.text())?);
            let stuck = files[..done].iter().filter_map(|file| put_back(file).err());
            let stuck: String = stuck.map(|cause| format!("; one file keeps its new text: {cause}")).collect();
            return Err(cannot_write(&files[done].0.path, &error) + &stuck);
        }
    }
    Ok(())
}

fn cannot_write(path: &Path, error: &io::Error) -> String {
    let cause = match error.kind() {
        io::ErrorKind::NotFound => "its folder does not exist".into(),
        io::ErrorKind::PermissionDenied => "it is read-only, or open in another program".into(),
        _ => error.to_string(),
    };
    format!("cannot write {}: {cause}", path.display())
}
