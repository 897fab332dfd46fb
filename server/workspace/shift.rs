//! Follows a place in a text through an edit.

use scantling_syntax::{TextRange, TextSize};

/// Bytes compared at once, which is far quicker than one by one.
const STRIDE: usize = 256;

pub(super) struct Shift<'a> {
    old: &'a str,
    new: &'a str,
    same_at_start: usize,
    same_at_end: usize,
}

impl<'a> Shift<'a> {
    pub fn between(old: &'a str, new: &'a str) -> Shift<'a> {
        let (a, b) = (old.as_bytes(), new.as_bytes());
        let start: usize =
            a.chunks(STRIDE).zip(b.chunks(STRIDE)).take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum();
        let end: usize =
            a.rchunks(STRIDE).zip(b.rchunks(STRIDE)).take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum();
        let same_at_start = start + a.iter().zip(b).skip(start).take_while(|(a, b)| a == b).count();
        let same_at_end = end + a.iter().rev().zip(b.iter().rev()).skip(end).take_while(|(a, b)| a == b).count();
        Shift { old, new, same_at_start, same_at_end }
    }

    /// Where a range of the old text lies in the new. `None` if its line has changed, and so has text on either side.
    pub fn moved(&self, range: TextRange) -> Option<TextRange> {
        let from_end = |offset: TextSize| TextSize::of(self.old).checked_sub(offset);
        let keep_from_start = |offset: TextSize| (usize::from(offset) <= self.same_at_start).then_some(offset);
        let keep_from_end = |offset: TextSize| {
            TextSize::of(self.new).checked_sub(from_end(offset).filter(|&rest| usize::from(rest) <= self.same_at_end)?)
        };
        let between = |start: Option<TextSize>, end: Option<TextSize>| {
            start.zip(end).filter(|(start, end)| start <= end).map(|(start, end)| TextRange::new(start, end))
        };
        between(keep_from_start(range.start()), keep_from_start(range.end()))
            .or_else(|| between(keep_from_end(range.start()), keep_from_end(range.end())))
            .or_else(|| between(keep_from_start(range.start()), keep_from_end(range.end())))
            .or_else(|| self.in_the_same_line(range))
    }

    /// By the first new line that reads as the range's own does, up to the range's end.
    fn in_the_same_line(&self, range: TextRange) -> Option<TextRange> {
        let line_start = self.old.get(..range.start().into())?.rfind(['\r', '\n']).map_or(0, |end| end + 1);
        let lead = self.old.get(line_start..range.end().into())?;
        let end = TextSize::try_from(self.new.find(lead)? + lead.len()).ok()?;
        Some(TextRange::new(end - range.len(), end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_follows_its_text_through_an_edit() {
        for comment in [String::new(), format!("#{}\n", "-".repeat(2 * STRIDE))] {
            let padded = |text: &str| format!("{comment}{text}\n{comment}");
            let (old, name) =
                (padded("section mid { x }"), TextRange::new(8.into(), 11.into()) + TextSize::of(&comment));
            let after = |new: &str| {
                let new = padded(new);
                Shift::between(&old, &new).moved(name).map(|range| new[range].to_owned())
            };
            assert_eq!(after("section mid { x = 1 }").as_deref(), Some("mid"));
            assert_eq!(after("# ø\nsection mid { x }").as_deref(), Some("mid"));
            assert_eq!(after("section maid { x }").as_deref(), Some("maid"));
            assert_eq!(after("\nsection mid { y }").as_deref(), Some("mid"));
            assert_eq!(after("other"), None);
        }
    }
}
