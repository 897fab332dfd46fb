//! The command line.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use crate::analysis::Analysis;
use crate::source::SourceFile;

#[derive(Parser)]
#[command(name = "scantling", version)]
enum Command {
    /// Check ships against the rules
    Check { paths: Vec<PathBuf> },
}

pub fn run() -> ExitCode {
    let Command::Check { paths } = Command::parse();
    let mut status = 0;
    for path in paths {
        let Ok(file) = SourceFile::read(&path) else { return ExitCode::from(2) };
        let analysis = Analysis::of_file(file);
        for found in crate::diagnostics::diagnostics(&analysis) {
            let file = analysis.file(found.location.file);
            let (line, column) = file.line_and_column(found.location.range.start());
            let (path, severity) = (file.path.display(), found.severity.word());
            println!("{path}:{line}:{column}: {severity}[{}]: {}", found.code, found.message);
            status |= u8::from(severity == "error");
        }
    }
    ExitCode::from(status)
}
