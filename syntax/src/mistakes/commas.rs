//! Commas inside numbers, as most of Europe writes decimals and the English-speaking world writes thousands.

use super::{range_of, shown, text_of};
use crate::grammar::Symbol;
use crate::{SyntaxError, SyntaxKind};

/// Outside brackets, a comma between digits can be nothing else.
pub(super) fn in_number(symbols: &[Symbol<'_>]) -> Option<SyntaxError> {
    let first = symbols.iter().position(|symbol| symbol.is_between_digits && symbol.depth == 0)?;
    let commas = symbols[first..].iter().step_by(2).take_while(|symbol| symbol.is_between_digits).count();
    let number = symbols.get(first.checked_sub(1)?..first + 2 * commas)?;
    let text = text_of(number);
    let (as_decimal, as_thousands) = (text.replace(',', "."), text.replace(',', ""));
    let error = |cause: &str| SyntaxError::new(range_of(number), format!("{} has {cause}", shown(&text)));
    let cured = |cause, cure: String| error(cause).help(format!("write {}", shown(&cure))).replacement(cure);
    let could_be_decimal = as_decimal.split(['x', 'X', '×']).all(|size| size.matches('.').count() <= 1);
    Some(match (could_be_decimal, could_be_thousands(&text)) {
        (true, false) => cured("a decimal comma", as_decimal),
        (false, true) => cured("commas between its thousands", as_thousands),
        // A wrong guess would be out by a factor of a thousand.
        (true, true) => error("a decimal comma, or a comma between its thousands").help(format!(
            "write {} or {}",
            shown(&as_decimal),
            shown(&as_thousands)
        )),
        (false, false) => error("a comma in it").help("write a decimal point, and nothing between thousands"),
    })
}

fn could_be_thousands(number: &str) -> bool {
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let mut groups = whole.split(',');
    !fraction.contains(',')
        && whole.bytes().all(|byte| byte == b',' || byte.is_ascii_digit())
        && groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

/// `(19,5)` is a point, so in brackets a decimal comma shows only as one separator too many, at `at`.
pub(super) fn in_point(symbols: &[Symbol<'_>], at: usize) -> Option<SyntaxError> {
    let is_separator = |symbol: &Symbol<'_>| symbol.kind() == SyntaxKind::Comma || symbol.token.text == ";";
    let depth = symbols.get(at).filter(|found| is_separator(found) && found.depth > 0)?.depth;
    let start = symbols[..at].iter().rposition(|symbol| symbol.depth < depth)?;
    let length = symbols[start + 1..].iter().take_while(|symbol| symbol.depth >= depth).count();
    let point = &symbols[start..=start + length];
    if !point.iter().any(|symbol| symbol.is_between_digits) {
        return None;
    }
    let separators = point.iter().filter(|symbol| is_separator(symbol) && !symbol.is_between_digits).count();
    if separators != 1 {
        let error = SyntaxError::new(range_of(point), "this point has more than two numbers, or a decimal comma");
        return Some(error.help("write decimals with a point, as in `(19.5, 2.7)`"));
    }
    let mut cure = String::new();
    for symbol in point {
        cure.push_str(if symbol.touches_previous || cure.is_empty() { "" } else { " " });
        cure.push_str(match symbol {
            _ if symbol.is_between_digits => ".",
            _ if is_separator(symbol) => ",",
            _ => symbol.token.text,
        });
    }
    let error = SyntaxError::new(range_of(point), format!("{} has a decimal comma", shown(&text_of(point))));
    Some(error.help(format!("write {}", shown(&cure))).replacement(cure))
}
