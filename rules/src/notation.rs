//! Turns the code of a formula into what an engineer would write on paper.

use std::iter::Peekable;
use std::str::Chars;

use scantling_hull::wording::significant;

/// Enough for a calculator to give the same result to the figures shown.
const OPERAND_FIGURES: usize = 5;

/// Puts in the value of each symbol that `operands` lists.
pub(crate) fn render(code: &str, operands: &[(&str, f64)]) -> String {
    arguments(&mut code.chars().peekable(), operands).join(", ")
}

/// Reads up to the bracket that closes the present one.
fn arguments(code: &mut Peekable<Chars>, operands: &[(&str, f64)]) -> Vec<String> {
    let (mut done, mut text) = (Vec::new(), String::new());
    while let Some(first) = code.next() {
        match first {
            ')' => break,
            ',' => done.push(std::mem::take(&mut text)),
            '(' => text += &format!("({})", arguments(code, operands).join(", ")),
            '-' if text.is_empty() || text.ends_with(' ') => text.push('-'),
            '+' | '-' | '*' | '/' => text += &format!(" {first} "),
            _ if first.is_whitespace() => {}
            _ => text += &term(first, code, operands),
        }
    }
    done.push(text);
    done
}

fn term(first: char, code: &mut Peekable<Chars>, operands: &[(&str, f64)]) -> String {
    let mut word = String::from(first);
    let is_number = first.is_ascii_digit();
    while let Some(next) = code.next_if(|&next| {
        next.is_alphanumeric() || "_.".contains(next) || (next == '-' && is_number && word.ends_with('e'))
    }) {
        word.push(next);
    }
    if is_number {
        return word.trim_end_matches(".0").replace('_', "");
    }
    while code.next_if(|next| next.is_whitespace()).is_some() {}
    if code.next_if_eq(&'(').is_none() {
        return match operands.iter().find(|operand| operand.0 == word && word != "pi") {
            Some(&(_, value)) if value < 0.0 => format!("({})", significant(value, OPERAND_FIGURES)),
            Some(&(_, value)) => significant(value, OPERAND_FIGURES),
            None => word,
        };
    }
    match (word.as_str(), &arguments(code, operands)[..]) {
        ("pow", [base, exponent]) => format!("{}^{}", bracketed(base), bracketed(exponent)),
        ("abs", [inner]) => format!("|{}|", unbracketed(inner)),
        (_, inner) => {
            format!("{word}({})", inner.iter().map(|inner| unbracketed(inner)).collect::<Vec<_>>().join(", "))
        }
    }
}

fn bracketed(text: &str) -> String {
    if text.contains([' ', '^']) { format!("({text})") } else { text.to_owned() }
}

/// A lone negative number needs no brackets of its own.
fn unbracketed(text: &str) -> &str {
    text.strip_prefix('(')
        .and_then(|text| text.strip_suffix(')'))
        .filter(|inner| inner.parse::<f64>().is_ok())
        .unwrap_or(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_becomes_notation() {
        let code = "0.5 * pow(a - 1.0, 2.0) / sqrt(abs(b))\n * 1e-3 - -max(b, 10_000.0) * pi";
        assert_eq!(render(code, &[]), "0.5 * (a - 1)^2 / sqrt(|b|) * 1e-3 - -max(b, 10000) * pi");
        let numbers = render(code, &[("a", 1.234567), ("b", -20.0), ("pi", 3.0)]);
        assert_eq!(numbers, "0.5 * (1.2346 - 1)^2 / sqrt(|-20|) * 1e-3 - -max(-20, 10000) * pi");
    }
}
