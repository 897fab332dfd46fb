use scantling::analysis::Analysis;
use scantling::source::SourceFile;

fn main() -> Result<(), String> {
    for path in std::env::args().skip(1) {
        let analysis = Analysis::of_file(SourceFile::read(path.as_ref())?);
        for found in scantling::diagnostics::diagnostics(&analysis) {
            let (line, column) = analysis.file(found.location.file).line_and_column(found.location.range.start());
            println!("{path}:{line}:{column}: {}[{}]: {}", found.severity.word(), found.code, found.message);
        }
    }
    Ok(())
}
