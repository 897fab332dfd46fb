//! Works out, from what stands around it, why the grammar stopped where it did.

use super::{range_of, shown, text_of};
use crate::SyntaxKind::{
    Arrow, CloseBracket, Comma, Dimensions, Equals, Number, OpenBracket, Plus, Slash, Star, Text, Unknown, Word,
};
use crate::grammar::Symbol;
use crate::{SyntaxError, quote_name};

pub(super) fn explain(symbols: &[Symbol<'_>], at: usize, has_block: bool) -> SyntaxError {
    let (read, rest) = symbols.split_at(at.min(symbols.len()));
    let Some(found) = rest.first() else { return unfinished(symbols) };
    let stop = Stop { symbols, read, rest, found };
    stop.full_width()
        .or_else(|| stop.foreign_punctuation())
        .or_else(|| stop.bad_start())
        .or_else(|| stop.unquoted_name(has_block))
        .or_else(|| stop.stray_character())
        .or_else(|| stop.missing_equals())
        .or_else(|| stop.surplus_equals())
        .or_else(|| stop.bad_profile())
        .or_else(|| stop.missing_comma())
        .unwrap_or_else(|| stop.out_of_place())
}

fn unfinished(symbols: &[Symbol<'_>]) -> SyntaxError {
    let last = &symbols[symbols.len().saturating_sub(1)..];
    let error = |message: String| SyntaxError::new(range_of(last), message);
    let text = shown(&text_of(last));
    match symbols {
        [.., end] if end.depth == 0 && matches!(end.kind(), Comma | Arrow) => {
            error(format!("nothing follows this {text}")).help("finish the statement, or remove it").replacement("")
        }
        [.., comma, keyword] if comma.starts_clause() && keyword.kind() == Word => {
            error(format!("{text} needs a value"))
        }
        _ => match unclosed_bracket(symbols) {
            Some(open) => {
                SyntaxError::new(range_of(&symbols[open..]), "this bracket is never closed").help("add a `)`")
            }
            None => error(format!("a value is missing after {text}")),
        },
    }
}

fn unclosed_bracket(symbols: &[Symbol<'_>]) -> Option<usize> {
    let mut open = Vec::new();
    for (index, symbol) in symbols.iter().enumerate() {
        match symbol.kind() {
            OpenBracket => open.push(index),
            CloseBracket => drop(open.pop()),
            _ => {}
        }
    }
    open.pop()
}

/// A header, split where the grammar stopped.
struct Stop<'a> {
    symbols: &'a [Symbol<'a>],
    read: &'a [Symbol<'a>],
    /// Starts with `found`.
    rest: &'a [Symbol<'a>],
    found: &'a Symbol<'a>,
}

impl Stop<'_> {
    fn error(&self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.found.token.range, message)
    }

    fn is_before_value(&self) -> bool {
        !self.read.iter().any(|symbol| matches!(symbol.kind(), Equals | Comma))
    }

    /// What a keyboard in Chinese, Japanese or Korean mode types.
    fn full_width(&self) -> Option<SyntaxError> {
        const ABOVE_ASCII: u32 = 0xFEE0;
        let wide = self.found.token.text.chars().next().filter(|own| ('！'..='～').contains(own))?;
        let plain = char::from_u32(u32::from(wide) - ABOVE_ASCII).filter(|_| self.found.kind() == Unknown)?;
        let error = self.error(format!("`{wide}` is a full-width character"));
        Some(error.help(format!("write `{plain}`")).replacement(plain))
    }

    /// Habits from other languages.
    fn foreign_punctuation(&self) -> Option<SyntaxError> {
        let is_double_slash = |pair: &&[Symbol<'_>]| pair.iter().all(|s| s.kind() == Slash) && pair[1].touches_previous;
        let nearby = &self.symbols[self.read.len().saturating_sub(1)..];
        if let Some(slashes) = nearby.windows(2).take(2).find(is_double_slash) {
            return Some(SyntaxError::new(range_of(slashes), "a comment starts with `#`, not `//`").replacement("#"));
        }
        let follows_number = self.found.touches_previous && self.read.last().is_some_and(|last| last.kind() == Number);
        Some(match self.found.token.text {
            ";" if self.found.depth > 0 => {
                self.error("a comma goes between a point's numbers, not `;`").replacement(",")
            }
            ";" if self.rest.len() == 1 => self.error("a line needs no `;` at its end").replacement(""),
            ";" => self.error("`;` does not separate statements").help("put each on a line of its own"),
            ":" if self.is_before_value()
                && !self.read.is_empty()
                && !self.symbols.iter().any(|s| s.kind() == Equals) =>
            {
                self.error("a value follows `=`, not `:`").replacement(if self.found.touches_previous {
                    " ="
                } else {
                    "="
                })
            }
            "." if follows_number && !self.is_before_value() => {
                self.error("a digit is missing after the decimal point").replacement(".0")
            }
            "×" => self.error("`×` goes only between the sizes of a profile").help("multiply with `*`"),
            "[" | "]" => {
                self.error("square brackets have no meaning here").help("write a point as `(y, z)`, a unit as `20 m`")
            }
            _ => return None,
        })
    }

    fn bad_start(&self) -> Option<SyntaxError> {
        let found = shown(self.found.token.text);
        match self.found.kind() {
            _ if !self.read.is_empty() => None,
            Unknown => None,
            Comma | Arrow => Some(
                self.error(format!("a line cannot start with {found}"))
                    .help(format!("to continue a statement, put the {found} at the end of the line above")),
            ),
            _ => Some(self.error(format!("a line starts with a keyword, not with {found}"))),
        }
    }

    fn unquoted_name(&self, has_block: bool) -> Option<SyntaxError> {
        let end = self.symbols.iter().position(|symbol| matches!(symbol.kind(), Equals | Comma));
        let has_value = end.is_some_and(|end| self.symbols[end].kind() == Equals);
        let name = self.symbols.get(1..end.unwrap_or(self.symbols.len()))?;
        if !(has_value || has_block) || !(1..=name.len()).contains(&self.read.len()) {
            return None;
        }
        if name.first()?.touches_previous {
            let keyword = &self.symbols[..=name.len()];
            let message = format!("{} is not a keyword", shown(&text_of(keyword)));
            return Some(SyntaxError::new(range_of(keyword), message).help("the words of a keyword are joined by `_`"));
        }
        if name.iter().any(|symbol| symbol.kind() == Text) {
            return None;
        }
        let quoted = quote_name(&text_of(name));
        let error = SyntaxError::new(range_of(name), "a name with spaces or punctuation goes between quotes");
        Some(error.help(format!("write {}, or join the words with `_`", shown(&quoted))).replacement(quoted))
    }

    fn stray_character(&self) -> Option<SyntaxError> {
        let character = self.found.token.text.chars().next().filter(|_| self.found.kind() == Unknown)?;
        Some(match character {
            '\0' | '\u{FFFD}' => self.error("this character could not be read").help("save the file as UTF-8"),
            '\u{AD}' | '\u{200C}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{206F}' => {
                self.invisible(character)
            }
            _ if character.is_control() => self.invisible(character),
            _ => self.error(format!("`{character}` has no meaning here")),
        })
    }

    fn invisible(&self, character: char) -> SyntaxError {
        self.error(format!("there is an invisible character here (U+{:04X})", u32::from(character))).replacement("")
    }

    fn missing_equals(&self) -> Option<SyntaxError> {
        if !self.is_before_value() || self.symbols.iter().any(|symbol| symbol.kind() == Equals) {
            return None;
        }
        // In `strake A 20` the value starts where reading stopped; in `length 321 m` its start was taken for a name.
        let second = self.symbols.get(1)?;
        let starts_value = match self.found.kind() {
            Number | OpenBracket => !second.is_prefix,
            Word => matches!(second.kind(), Word | Text) && !second.is_prefix,
            _ => false,
        };
        let before = if starts_value { self.read.last()? } else { self.read.first()? }.token;
        let error = SyntaxError::new(before.range, format!("`=` is missing after {}", shown(before.text)));
        Some(error.replacement(format!("{} =", before.text)))
    }

    fn surplus_equals(&self) -> Option<SyntaxError> {
        let previous = self.read.last().filter(|_| self.found.kind() == Equals)?;
        let follows_clause_keyword = matches!(self.read, [.., comma, _] if comma.starts_clause());
        let is_surplus = follows_clause_keyword
            || previous.kind() == Equals
            || (previous.kind() == Word && crate::lexer::is_position_prefix(previous.token.text));
        Some(if is_surplus {
            self.error(format!("no `=` goes after {}", shown(previous.token.text))).replacement("")
        } else {
            self.error("a statement has only one `=`").help("put each statement on a line of its own")
        })
    }

    fn bad_profile(&self) -> Option<SyntaxError> {
        const EXAMPLE: &str = "write a profile as `FB 250x14` or `T 500x11+150x25`, and multiply with `*`";
        if self.found.kind() == Dimensions {
            let message = format!("{} needs the profile's form directly before it", shown(self.found.token.text));
            return Some(self.error(message).help(EXAMPLE));
        }
        let is_joiner = |next: &Symbol<'_>| next.kind() == Star || ["x", "X", "×"].contains(&next.token.text);
        let [.., equals, form] = self.read else { return None };
        let is_form = form.token.text.len() <= 2 && form.token.text.bytes().all(|byte| byte.is_ascii_alphabetic());
        let is_profile = self.found.kind() == Number
            && equals.kind() == Equals
            && form.kind() == Word
            && (is_form || self.rest.get(1).is_some_and(is_joiner));
        is_profile.then(|| self.error("a profile needs two or more sizes joined by `x`").help(EXAMPLE))
    }

    /// In `20 AH36 to y 7`, the clause's keyword was taken for one more unit or grade.
    fn missing_comma(&self) -> Option<SyntaxError> {
        if !matches!(self.found.kind(), Number | OpenBracket) || self.found.depth > 0 {
            return None;
        }
        let read = match self.read {
            [read @ .., last] if last.is_prefix => read,
            read => read,
        };
        let [.., opener, value_end, keyword] = read else { return None };
        let ends_value = matches!(value_end.kind(), Number | Dimensions | Word | Text | CloseBracket);
        (keyword.kind() == Word && ends_value && !opener.starts_clause()).then(|| {
            SyntaxError::new(value_end.token.range, format!("a comma is missing before {}", shown(keyword.token.text)))
                .replacement(format!("{},", value_end.token.text))
        })
    }

    fn out_of_place(&self) -> SyntaxError {
        let found = shown(self.found.token.text);
        let Some(previous) = self.read.last() else { return self.error(format!("{found} does not belong here")) };
        let after = shown(previous.token.text);
        let in_brackets = self.found.depth > 0;
        match (previous.kind(), self.found.kind()) {
            (_, CloseBracket) if !in_brackets => self.error("this `)` closes no bracket").replacement(""),
            (Comma, Comma) => self.error("there is one comma too many here").replacement(""),
            (Comma, _) if !in_brackets => self
                .error(format!("a keyword is missing before {found}"))
                .help("each comma is followed by a keyword and its value; a point goes in brackets"),
            (Equals | OpenBracket | Comma, Plus) => self.error("a positive number needs no `+`").replacement(""),
            (CloseBracket, OpenBracket) => self.error("`->` is missing between these points").replacement("-> ("),
            (Number, Number) if in_brackets => self.error(format!("a comma is missing between {after} and {found}")),
            (Number, Number) => self
                .error(format!("{found} cannot follow {after}"))
                .help("write a number without spaces, and with at most one decimal point"),
            (Number | Word | CloseBracket, Comma) if in_brackets => match unclosed_bracket(self.symbols) {
                Some(open) => SyntaxError::new(self.symbols[open].token.range, "this bracket is never closed"),
                None => self.error("a point has only two numbers").help("write it as `(y, z)`"),
            },
            (_, Comma | CloseBracket) => {
                SyntaxError::new(previous.token.range, format!("a value is missing after {after}"))
            }
            _ => self.error(format!("{found} cannot follow {after}")),
        }
    }
}
