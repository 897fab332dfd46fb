//! Plain text that is safe to show in a terminal or a spreadsheet.

use std::borrow::Cow;

use unicode_width::UnicodeWidthStr;

/// A name or a reason could otherwise move the cursor, reorder a line, or start one that looks like ours.
pub fn printable(text: &str) -> Cow<'_, str> {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if text.contains(steers) { text.replace('\t', " ").replace(steers, "\u{fffd}").into() } else { text.into() }
}

/// Text that a spreadsheet will not run. Where decimals have a comma, spreadsheets start a cell at each
/// semicolon, so each such part is guarded too.
pub fn inert(text: &str) -> String {
    let guarded = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    printable(text).split_inclusive(';').map(guarded).collect()
}

/// Excel takes a file for UTF-8 only if it has the mark; other readers do best without one.
pub fn marked_for_excel(text: String) -> String {
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// Each line made printable, and ended.
pub fn page(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    lines.into_iter().fold(String::new(), |page, line| page + &printable(line.as_ref()) + "\n")
}

/// "1 error", "2 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Breaks lines at spaces only, so that names and rule ids stay whole.
pub fn wrapped(text: &str, width: usize, hanging_indent: &str) -> Vec<String> {
    let options = textwrap::Options::new(width).subsequent_indent(hanging_indent).break_words(false);
    let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(&printable(text), options).into_iter().map(Into::into).collect()
}

pub fn indented(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = String> {
    lines.into_iter().map(|line| format!("  {line}"))
}

/// Lines up the cells of `rows` in columns.
pub fn table<const COLUMNS: usize>(rows: impl IntoIterator<Item = [String; COLUMNS]>) -> Vec<String> {
    /// One very long name should not push every other row aside.
    const WIDEST_COLUMN: usize = 60;
    let rows: Vec<_> = rows.into_iter().collect();
    let widths: [usize; COLUMNS] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0).min(WIDEST_COLUMN));
    let padded =
        |(cell, width): (&String, usize)| format!("{cell}{}  ", " ".repeat(width.saturating_sub(cell.width())));
    rows.iter().map(|row| row.iter().zip(widths).map(padded).collect::<String>().trim_end().to_owned()).collect()
}

/// Nothing at all when there are no rows.
pub fn headed_table<const COLUMNS: usize>(
    head: [&str; COLUMNS],
    rows: impl IntoIterator<Item = [String; COLUMNS]>,
) -> Vec<String> {
    let lines = table([head.map(str::to_owned)].into_iter().chain(rows));
    if lines.len() > 1 { lines } else { Vec::new() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_for_wide_characters_too() {
        let rows = [["선저", "20"], ["deck", "8"], ["K", ""]].map(|row| row.map(String::from));
        assert_eq!(table(rows), ["선저  20", "deck  8", "K"]);
    }

    #[test]
    fn no_cell_starts_a_formula() {
        let cells = ["=1+1", "\t@x", "-a;+b", "mid/deck; a = b"].map(inert);
        assert_eq!(cells, ["'=1+1", "' @x", "'-a;'+b", "mid/deck; a = b"]);
    }

    #[test]
    fn text_cannot_steer_the_terminal() {
        assert_eq!(printable("a\u{1b}[2J\tb\nø\u{202e}"), "a\u{fffd}[2J b\u{fffd}ø\u{fffd}");
    }
}
