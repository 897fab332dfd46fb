//! Byte offsets to and from the protocol's lines and columns. Whatever lies outside the text is clamped.

use std::ops;

use ropey::{Rope, RopeSlice};
use tower_lsp::lsp_types::{ClientCapabilities, Position, PositionEncodingKind, Range, TextDocumentContentChangeEvent};

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    /// The editor's first choice among those we know. One that names none gets UTF-16.
    pub fn negotiate(client: &ClientCapabilities) -> Self {
        let offered = client.general.iter().flat_map(|general| general.position_encodings.iter().flatten());
        let known = |kind: &_| [Self::Utf8, Self::Utf16, Self::Utf32].into_iter().find(|known| known.kind() == *kind);
        offered.filter_map(known).next().unwrap_or_default()
    }

    pub fn kind(self) -> PositionEncodingKind {
        match self {
            Self::Utf8 => PositionEncodingKind::UTF8,
            Self::Utf16 => PositionEncodingKind::UTF16,
            Self::Utf32 => PositionEncodingKind::UTF32,
        }
    }

    /// A column past its line's end stops there, and one inside a character moves to that character's start.
    pub fn offset(self, text: &Rope, position: Position) -> usize {
        let (line_number, column) = (position.line as usize, position.character as usize);
        let Some(line) = line_without_end(text, line_number) else { return text.len_bytes() };
        let chars = match self {
            Self::Utf8 => line.byte_to_char(column.min(line.len_bytes())),
            Self::Utf16 => line.utf16_cu_to_char(column.min(line.len_utf16_cu())),
            Self::Utf32 => column.min(line.len_chars()),
        };
        text.line_to_byte(line_number) + line.char_to_byte(chars)
    }

    pub fn position(self, text: &Rope, offset: usize) -> Position {
        let offset = offset.min(text.len_bytes());
        let line_number = text.byte_to_line(offset);
        let column = line_without_end(text, line_number).map_or(0, |line| {
            let chars = line.byte_to_char((offset - text.line_to_byte(line_number)).min(line.len_bytes()));
            match self {
                Self::Utf8 => line.char_to_byte(chars),
                Self::Utf16 => line.char_to_utf16_cu(chars),
                Self::Utf32 => chars,
            }
        });
        let narrow = |number| u32::try_from(number).unwrap_or(u32::MAX);
        Position::new(narrow(line_number), narrow(column))
    }

    /// A range given back to front is turned round.
    pub fn offsets(self, text: &Rope, range: Range) -> ops::Range<usize> {
        let (start, end) = (self.offset(text, range.start), self.offset(text, range.end));
        start.min(end)..start.max(end)
    }

    pub fn range(self, text: &Rope, offsets: impl Into<ops::Range<usize>>) -> Range {
        let offsets = offsets.into();
        Range::new(self.position(text, offsets.start), self.position(text, offsets.end))
    }

    /// Returns the bytes of the old text that `change.text` replaced.
    pub fn apply(self, text: &mut Rope, change: &TextDocumentContentChangeEvent) -> ops::Range<usize> {
        let replaced = change.range.map_or(0..text.len_bytes(), |range| self.offsets(text, range));
        let start = text.byte_to_char(replaced.start);
        text.remove(start..text.byte_to_char(replaced.end));
        text.insert(start, &change.text);
        replaced
    }
}

fn line_without_end(text: &Rope, number: usize) -> Option<RopeSlice<'_>> {
    let line = text.get_line(number)?;
    let line_end = line.chars_at(line.len_chars()).reversed().take_while(|c| matches!(c, '\r' | '\n')).count();
    Some(line.slice(..line.len_chars() - line_end))
}

#[cfg(test)]
mod tests {
    use super::Encoding::{Utf8, Utf16, Utf32};
    use super::*;

    const TEXT: &str = "a\r\nø船🚢b\rc\n";

    fn change(range: Option<[u32; 4]>, text: &str) -> TextDocumentContentChangeEvent {
        let range = range.map(|[a, b, c, d]| Range::new(Position::new(a, b), Position::new(c, d)));
        TextDocumentContentChangeEvent { range, range_length: None, text: text.into() }
    }

    #[test]
    fn columns_count_the_units_of_the_encoding() {
        let (text, b) = (Rope::from(TEXT), TEXT.find('b').unwrap());
        for (encoding, column) in [(Utf8, 9), (Utf16, 4), (Utf32, 3)] {
            assert_eq!(encoding.range(&text, 0..b), Range::new(Position::new(0, 0), Position::new(1, column)));
            assert_eq!(encoding.offset(&text, Position::new(1, column)), b);
        }
    }

    #[test]
    fn every_boundary_of_a_long_text_comes_back() {
        let long = TEXT.repeat(200);
        let text = Rope::from(long.as_str());
        let is_boundary = |&at: &usize| long.is_char_boundary(at);
        let splits_line_end = |at: usize| long[..at].ends_with('\r') && long[at..].starts_with('\n');
        for offset in (0..=long.len()).filter(is_boundary).filter(|&at| !splits_line_end(at)) {
            for encoding in [Utf8, Utf16, Utf32] {
                assert_eq!(encoding.offset(&text, encoding.position(&text, offset)), offset);
            }
        }
    }

    #[test]
    fn positions_outside_the_text_are_clamped() {
        let text = Rope::from(TEXT);
        for encoding in [Utf8, Utf16, Utf32] {
            assert_eq!(encoding.offset(&text, Position::new(0, u32::MAX)), 1);
            assert_eq!(encoding.offset(&text, Position::new(u32::MAX, 0)), TEXT.len());
            assert_eq!(encoding.offset(&Rope::new(), Position::new(0, 5)), 0);
            assert_eq!(encoding.position(&text, usize::MAX), Position::new(3, 0));
        }
    }

    #[test]
    fn characters_and_line_ends_are_never_split() {
        let (text, ship) = (Rope::from(TEXT), TEXT.find('🚢').unwrap());
        assert_eq!(Utf16.offset(&text, Position::new(1, 3)), ship);
        assert_eq!(Utf8.offset(&text, Position::new(1, 7)), ship);
        assert_eq!(Utf8.position(&text, ship + 1), Position::new(1, 5));
        assert_eq!(Utf16.position(&text, 2), Position::new(0, 1));
    }

    /// Any dependency can switch ropey's `unicode_lines` feature back on.
    #[test]
    fn only_the_protocols_line_ends_break_lines() {
        assert_eq!(Rope::from("a\u{B}\u{C}\u{85}\u{2028}\u{2029}b").len_lines(), 1);
        assert_eq!(Rope::from("a\rb\r\nc\nd").len_lines(), 4);
    }

    #[test]
    fn changes_return_the_bytes_they_replace() {
        let mut text = Rope::from(TEXT);
        assert_eq!(Utf16.apply(&mut text, &change(Some([1, 2, 1, 4]), "å")), 8..12);
        assert_eq!(text, "a\r\nø船åb\rc\n");
        assert_eq!(Utf16.apply(&mut text, &change(Some([2, 0, 0, 99]), "")), 1..12);
        assert_eq!(text, "ac\n");
        assert_eq!(Utf16.apply(&mut text, &change(None, "new")), 0..3);
        assert_eq!(text, "new");
    }

    #[test]
    fn negotiation_takes_the_first_known_offer() {
        let offering = |kinds: &[&str]| {
            let capabilities = serde_json::json!({"general": {"positionEncodings": kinds}});
            Encoding::negotiate(&serde_json::from_value(capabilities).unwrap())
        };
        assert_eq!(offering(&["utf-8", "utf-16"]), Utf8);
        assert_eq!(offering(&["utf-7", "utf-32", "utf-8"]), Utf32);
        assert_eq!(offering(&[]), Utf16);
        assert_eq!(Encoding::negotiate(&ClientCapabilities::default()), Utf16);
    }
}
