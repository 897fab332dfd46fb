//! From the text of `scantling.toml` to settings, or to its mistakes.

use std::ops::Range;
use std::path::{Path, PathBuf};

use ignore::gitignore::GitignoreBuilder;
use scantling_hull::problem::{Code, Severity};
use scantling_hull::schema::Words;
use scantling_hull::wording::{list, nearest};
use scantling_rules::{all_rules, rules_named};
use scantling_syntax::{TextSize, Tree};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{FILE_NAME, Mistake, Settings, UtilisationLimit, checked_limit};
use crate::source::SourceFile;
use crate::table::Place;

const EXCLUDE: &str = "exclude";
const MAX_UTILISATION: &str = "max-utilisation";
const SEVERITY: &str = "severity";
const KEYS: [&str; 3] = [EXCLUDE, MAX_UTILISATION, SEVERITY];
const SEVERITIES: [Severity; 3] = [Severity::Error, Severity::Warning, Severity::Info];
/// Bytes.
const LARGEST: usize = 64 << 10;
const MOST_MISTAKES: usize = 100;

type Value<'a> = Spanned<DeValue<'a>>;

struct Reader<'a> {
    file: &'a SourceFile,
    shown: &'a Path,
    /// Where patterns start from.
    folder: &'a Path,
    settings: Settings,
}

pub fn settings(file: &SourceFile, shown: PathBuf, folder: &Path) -> Settings {
    if file.text().len() > LARGEST {
        return unusable(shown, &format!("it is larger than {} kB", LARGEST >> 10));
    }
    let retyped = DeTable::parse(file.text()).is_err().then(|| retyped(file));
    let file = retyped.as_ref().unwrap_or(file);
    let mut reader = Reader { file, shown: &shown, folder, settings: Settings::default() };
    match DeTable::parse(file.text()) {
        Ok(table) => reader.top_level(table.get_ref()),
        Err(error) => reader.syntax(&error),
    }
    let Reader { mut settings, .. } = reader;
    if !settings.mistakes.is_empty() {
        settings.mistakes.sort_by_key(|mistake| mistake.place.line);
        settings = Settings { mistakes: settings.mistakes, ..Settings::default() };
    }
    Settings { path: Some(shown), ..settings }
}

pub fn unusable(shown: PathBuf, cause: &str) -> Settings {
    let message = format!("cannot read {}: {cause}", shown.display());
    let mistake = Mistake { message, help: None, place: Place::at(&shown, 1) };
    Settings { path: Some(shown), mistakes: vec![mistake], ..Settings::default() }
}

/// With plain characters for those of a word processor, and for the old line ends that TOML lacks.
fn retyped(file: &SourceFile) -> SourceFile {
    let plain = |own: char| match own {
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        '−' | '–' | '‐' | '‑' => '-',
        '\r' => '\n',
        '\u{A0}' | '\u{2000}'..='\u{200B}' | '\u{202F}' | '\u{3000}' => ' ',
        other => other,
    };
    let text: String = file.text().replace("\r\n", "\n").chars().map(plain).collect();
    SourceFile::new(&file.path, Tree::parse(&text))
}

/// In any letter case, with `_` for `-`, and in either spelling.
fn normalised(key: &str) -> String {
    key.to_ascii_lowercase().replace('_', "-").replace("utilization", "utilisation")
}

/// In the order of the text, so that of two that clash the second is blamed.
fn entries<'t, 'a>(table: &'t DeTable<'a>) -> Vec<(Spanned<&'t str>, &'t Value<'a>)> {
    let mut entries: Vec<_> =
        table.iter().map(|(key, value)| (Spanned::new(key.span(), &**key.get_ref()), value)).collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries
}

impl Reader<'_> {
    fn place(&self, span: Range<usize>) -> Place {
        let line = self.file.line_of(TextSize::new(span.start as u32));
        let start = usize::from(self.file.line_starts()[line]);
        let text = self.file.text()[start..].split(['\r', '\n']).next().unwrap_or_default();
        let within = |offset: usize| {
            let offset = (offset - start).min(text.len());
            (0..=offset).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
        };
        let excerpt = (text.to_owned(), within(span.start)..within(span.end.max(span.start)));
        Place { path: self.shown.into(), line: line as u32 + 1, excerpt }
    }

    fn blame(&mut self, span: Range<usize>, message: impl AsRef<str>, help: impl Into<String>) {
        if self.settings.mistakes.len() == MOST_MISTAKES {
            return;
        }
        let place = self.place(span);
        let message = format!("{}, line {}: {}", self.shown.display(), place.line, message.as_ref());
        self.settings.mistakes.push(Mistake { message, help: Some(help.into()), place });
    }

    fn syntax(&mut self, error: &toml::de::Error) {
        let span = error.span().unwrap_or(0..0);
        let line = self.place(span.clone()).excerpt.0;
        let has_decimal_comma =
            line.as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']));
        let help = match () {
            () if error.message().contains("duplicate") => "give it once",
            () if line.contains('\\') => "write `/` between folders, on Windows too",
            () if has_decimal_comma => "write a decimal point, as in 0.95",
            () => "write `name = value`, with words in double quotes and a list in square brackets",
        };
        self.blame(span, error.message(), help);
    }

    fn top_level(&mut self, table: &DeTable) {
        let mut seen = Vec::new();
        for (key, value) in entries(table) {
            let name = normalised(key.get_ref());
            match name.as_str() {
                _ if seen.contains(&name) => self.blame(key.span(), format!("`{name}` is given twice"), "give it once"),
                EXCLUDE => self.exclusions(value),
                MAX_UTILISATION => self.limit(value),
                SEVERITY => self.severities(value),
                _ => {
                    let help = match nearest(&name, KEYS) {
                        _ if code_named(&name).is_some() => "put it under a line `[severity]`".into(),
                        Some(meant) => format!("did you mean `{meant}`?"),
                        None => format!("the settings are {}", list(KEYS, "and")),
                    };
                    self.blame(key.span(), format!("there is no setting `{}`", key.get_ref()), help);
                }
            }
            seen.push(name);
        }
    }

    fn limit(&mut self, value: &Value) {
        let number = match value.get_ref() {
            DeValue::Float(number) => number.as_str(),
            DeValue::Integer(number) => number.as_str(),
            DeValue::String(_) => {
                let message = format!("`{MAX_UTILISATION}` must be a number");
                return self.blame(value.span(), message, "write it without quotes, as in 0.95");
            }
            _ => "",
        };
        match checked_limit(number) {
            Ok(most) => self.settings.limit = Some(UtilisationLimit { most, set_by: FILE_NAME }),
            Err(help) => self.blame(value.span(), format!("`{MAX_UTILISATION}` cannot have this value"), help),
        }
    }

    fn exclusions(&mut self, value: &Value) {
        const EXAMPLE: &str = "write it as in `exclude = [\"archive/\", \"*-draft.ship\"]`";
        let Some(patterns) = value.get_ref().as_array() else {
            return self.blame(value.span(), format!("`{EXCLUDE}` must be a list"), EXAMPLE);
        };
        let mut builder = GitignoreBuilder::new(self.folder);
        builder.allow_unclosed_class(false);
        for pattern in patterns.iter() {
            let Some(written) = pattern.get_ref().as_str().map(str::trim).filter(|text| !text.is_empty()) else {
                self.blame(pattern.span(), "this is no name or pattern", EXAMPLE);
                continue;
            };
            let line = written.replace('\\', "/");
            let has_drive = matches!(line.as_bytes(), [_, b':', b'/', ..] | [b'/', b'/', ..]);
            if has_drive || line.split('/').any(|part| part == "..") {
                let help = format!("give a path that starts in the folder of {FILE_NAME}, and stays within it");
                self.blame(pattern.span(), format!("`{written}` can never match"), help);
            } else if let Err(error) = builder.add_line(None, &as_git_reads_it(line)) {
                let cause = if let ignore::Error::Glob { err, .. } = error { err } else { error.to_string() };
                self.blame(pattern.span(), format!("`{written}` is no valid pattern: {cause}"), EXAMPLE);
            }
        }
        match builder.build() {
            Ok(exclusions) => self.settings.exclusions = Some(exclusions),
            Err(error) => self.blame(value.span(), error.to_string(), EXAMPLE),
        }
    }

    fn severities(&mut self, value: &Value) {
        let Some(table) = value.get_ref().as_table() else {
            let help = "write a line `[severity]`, and under it lines such as `plate-buckling = \"warning\"`";
            return self.blame(value.span(), format!("`{SEVERITY}` must be a table"), help);
        };
        entries(table).into_iter().for_each(|(key, value)| self.severity(key, value));
    }

    fn severity(&mut self, key: Spanned<&str>, value: &Value) {
        let name = normalised(key.get_ref());
        let Some((code, why_fixed)) = code_named(&name) else {
            let codes = all_rules().map(|rule| rule.id).chain(Code::ALL.iter().map(|code| code.word()));
            let help = match nearest(&name, codes) {
                _ if KEYS.contains(&name.as_str()) => "move it above the line `[severity]`".into(),
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "`scantling rules` lists them".into(),
            };
            return self.blame(key.span(), format!("there is no rule `{}`", key.get_ref()), help);
        };
        let word = value.get_ref().as_str().unwrap_or_default().trim();
        let Some(severity) = SEVERITIES.into_iter().find(|severity| severity.word().eq_ignore_ascii_case(word)) else {
            let message = format!("the severity of `{code}` must be \"error\", \"warning\" or \"info\"");
            let help = "a rule cannot be turned off; to accept a failure, write an `allow` with its reason in the ship";
            return self.blame(value.span(), message, help);
        };
        if let Some(why) = why_fixed.filter(|_| severity != Severity::Error) {
            self.blame(value.span(), format!("`{code}` can only be \"error\": {why}"), "remove this line");
        } else if self.settings.severities.insert(code, severity).is_some() {
            self.blame(key.span(), format!("`{code}` is given twice"), "give it once");
        }
    }
}

/// To Git, `./a` matches nothing and `#a` is a comment.
fn as_git_reads_it(pattern: String) -> String {
    let (negation, path) = pattern.split_at(usize::from(pattern.starts_with('!')));
    match path.strip_prefix("./") {
        Some(rest) => format!("{negation}/{rest}"),
        None if pattern.starts_with('#') => format!("\\{pattern}"),
        None => pattern,
    }
}

/// A rule id or the word of a code, and the reason if it cannot be lowered.
fn code_named(name: &str) -> Option<(&'static str, Option<&'static str>)> {
    if let Some(rule) = rules_named(name).next() {
        return Some((rule.id, (!rule.can_be_waived()).then_some("a ship that no rules cover is not checked at all")));
    }
    let code = Code::from_word(name)?;
    Some((
        code.word(),
        (code != Code::UnusedAllow).then_some("a mistake in the text leaves a part of the ship unchecked"),
    ))
}
