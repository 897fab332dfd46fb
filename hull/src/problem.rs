//! Mistakes in the description of a ship, as opposed to failures of the ship.

use crate::schema::Property;
use crate::span::Span;

/// No more are shown, so none beyond is worth the search for a suggestion.
pub const MOST_MISTAKES: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Info,
}

impl Severity {
    pub fn word(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Info => "info",
        }
    }
}

crate::schema::choices! {
    /// The kinds of mistake. Their words are diagnostic codes, which users' scripts rely on.
    pub enum Code {
        Syntax = "syntax": "A line does not follow the grammar. The line is left out and the rest is still checked.",
        UnknownKeyword = "unknown-keyword": "A statement or property does not exist, or does not belong in this block.",
        UnknownName = "unknown-name": "A name is not defined by any `let`, `material`, `compartment` or `section`, \
            or is no rule id.",
        InvalidValue = "invalid-value": "A value has the wrong kind, dimension or size for its property, or \
            contradicts another.",
        MissingProperty = "missing-property": "Something that has no default was left out.",
        Duplicate = "duplicate": "A name or property is given twice.",
        Include = "include": "An included file cannot be read, or files include one another in a circle.",
        Geometry = "geometry": "Panels overlap or hang free, a strake runs past its path, a stiffener is off its \
            panel, or a panel's role contradicts where it lies.",
        Space = "space": "A space leaks into another or to the sea, or an enclosed space has no name.",
        Table = "table": "A table cannot be read, has a row that is faulty or ambiguous, or lacks the rows that a \
            statement picks.",
        UnusedAllow = "unused-allow": "An `allow` waives nothing, so it could hide a later failure unnoticed.",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub severity: Severity,
    pub code: Code,
    pub span: Span,
    pub message: String,
    pub help: Option<String>,
    pub remedy: Option<Remedy>,
}

/// An edit that cures a problem.
#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    Replace { span: Span, text: String },
    AddProperty { statement: Span, property: &'static Property },
}

impl Problem {
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Problem {
        Problem { severity: Severity::Error, code, span, message: message.into(), help: None, remedy: None }
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Problem {
        Problem { severity: Severity::Warning, ..Problem::error(code, span, message) }
    }

    pub fn help(self, help: impl Into<String>) -> Problem {
        Problem { help: Some(help.into()), ..self }
    }

    /// Offers `text` in place of the problem's span.
    pub fn replace_with(self, text: impl Into<String>) -> Problem {
        Problem { remedy: Some(Remedy::Replace { span: self.span, text: text.into() }), ..self }
    }

    /// Offers the nearest name where there is one, and otherwise gives the advice.
    pub fn suggest(self, nearest: Option<&str>, otherwise: impl Into<String>) -> Problem {
        match nearest {
            Some(name) => self.help(format!("did you mean `{name}`?")).replace_with(name),
            None => self.help(otherwise),
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
