//! A diagnostic that no longer needs its analysis, and the ways of printing it.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet};
use scantling_hull::problem::Severity;
use serde::{Serialize, Serializer};

use super::plain::printable;
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding};
use crate::table::Place;

/// Bytes from the start of a line. What is marked further along is shown by its column alone.
const LONGEST_EXCERPT: usize = 2000;

/// Lines and character columns count from 1, and the end is just after the marked text.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Remark {
    pub file: String,
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
    #[serde(serialize_with = "severity_word")]
    pub severity: Severity,
    pub code: &'static str,
    pub message: String,
    pub label: Option<String>,
    pub help: Option<String>,
    /// The line on which the marked text starts, and the bytes of it that are marked.
    #[serde(skip)]
    excerpt: (String, Range<usize>),
}

fn severity_word<S: Serializer>(severity: &Severity, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(severity.word())
}

impl Remark {
    pub fn new(analysis: &Analysis, diagnostic: Diagnostic) -> Remark {
        let Diagnostic { location, severity, code, message, label, help, finding } = diagnostic;
        let (file, range) = (analysis.file(location.file), location.range);
        let ((line, column), (end_line, end_column)) =
            (file.line_and_column(range.start()), file.line_and_column(range.end()));
        let line_start = usize::from(file.line_starts()[line - 1]);
        let rest = &file.text()[line_start..];
        let end = (0..=LONGEST_EXCERPT.min(rest.len())).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0);
        let text = rest[..end].split(['\r', '\n']).next().unwrap_or_default();
        let within = |offset: usize| (offset - line_start).min(text.len());
        let excerpt = (text.to_owned(), within(range.start().into())..within(range.end().into()));
        let file = file.path.display().to_string();
        let remark = Remark { file, line, column, end_line, end_column, severity, code, message, label, help, excerpt };
        match finding {
            Finding::Row(place) if !place.excerpt.0.is_empty() => remark.moved_to(place),
            _ => remark,
        }
    }

    /// To the row of a table.
    fn moved_to(self, Place { path, line, excerpt }: Place) -> Remark {
        let [column, end_column] = [excerpt.1.start, excerpt.1.end].map(|end| excerpt.0[..end].chars().count() + 1);
        let (file, line) = (path.display().to_string(), line as usize);
        Remark { file, line, column, end_line: line, end_column, excerpt, ..self }
    }

    /// With its line of the source, and its label under the marked text.
    pub fn annotated(&self, renderer: &Renderer) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Info => Level::INFO,
        };
        let (text, marked) = &self.excerpt;
        let mark = AnnotationKind::Primary.span(marked.clone()).label(self.label.as_deref().map(printable));
        let snippet = Snippet::source(text).line_start(self.line).path(printable(&self.file)).annotation(mark);
        let help = self.help.as_deref().map(|help| Level::HELP.message(printable(help)));
        let title = level.primary_title(printable(&self.message)).id(self.code);
        let placed = match text.chars().count() + 1 < self.column {
            true => title.element(Origin::path(printable(&self.file)).line(self.line).char_column(self.column)),
            false => title.element(snippet),
        };
        renderer.render(&[placed.elements(help)])
    }
}

/// On one line, as compilers write it.
impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Remark { file, line, column, severity, code, message, .. } = self;
        write!(f, "{file}:{line}:{column}: {}[{code}]: {message}", severity.word())
    }
}
