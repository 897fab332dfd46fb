//! Numbers as text: `1234.5`, `1.234,5`, `1 234,5`, `−1.2345D+03`.

use scantling_hull::schema::Decimal;

/// They part the thousands in any country that uses them.
const SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Debug, PartialEq)]
pub(super) enum Unread {
    NotANumber,
    /// As `1.234` is, until the decimal mark is known.
    Ambiguous,
    /// It would be a number with the other decimal mark.
    OtherMark,
}

/// The decimal mark, and the one that may part the thousands.
fn marks(decimal: Decimal) -> [char; 2] {
    if decimal == Decimal::Point { ['.', ','] } else { [',', '.'] }
}

fn read(text: &str, decimal: Decimal) -> Option<f64> {
    let [mark, other] = marks(decimal);
    let text = text.replace(['−', '–'], "-");
    let (digits, exponent) = text.split_once(['e', 'E', 'd', 'D']).unwrap_or((&text, "0"));
    let unsigned = digits.strip_prefix(['-', '+']).unwrap_or(digits);
    let (whole, fraction) = unsigned.split_once(mark).unwrap_or((unsigned, ""));
    let groups: Vec<&str> = whole.split(|own| own == other || SPACES.contains(&own)).collect();
    let is_grouped = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    // With an exponent nobody writes thousands.
    if groups.len() > 1 && (!is_grouped || digits.len() < text.len()) {
        return None;
    }
    let (sign, whole) = (&digits[..digits.len() - unsigned.len()], groups.concat());
    let is_plain = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    format!("{sign}{whole}.{fraction}e{exponent}").parse().ok().filter(|value: &f64| is_plain && value.is_finite())
}

/// The only mark with which it is a number.
pub(super) fn mark_shown_by(text: &str) -> Option<Decimal> {
    match [Decimal::Point, Decimal::Comma].map(|decimal| read(text, decimal)) {
        [Some(_), None] => Some(Decimal::Point),
        [None, Some(_)] => Some(Decimal::Comma),
        _ => None,
    }
}

pub(super) fn parse(text: &str, decimal: Option<Decimal>) -> Result<f64, Unread> {
    match (decimal, read(text, Decimal::Point), read(text, Decimal::Comma)) {
        (_, None, None) => Err(Unread::NotANumber),
        (Some(Decimal::Point), value, _) | (Some(Decimal::Comma), _, value) => value.ok_or(Unread::OtherMark),
        (None, Some(one), Some(other)) if one != other => Err(Unread::Ambiguous),
        (None, Some(value), _) | (None, _, Some(value)) => Ok(value),
    }
}

/// What nearly every cell is, read without a copy on the heap. `None` leaves it to [`parse`].
#[inline]
pub(super) fn parse_plain(bytes: &[u8], decimal: Option<Decimal>) -> Option<f64> {
    let mut buffer = [0; 32];
    let bytes = match decimal {
        Some(Decimal::Point) => bytes,
        _ if bytes.contains(&b'.') => return None,
        None => bytes,
        Some(Decimal::Comma) => {
            let own = buffer.get_mut(..bytes.len())?;
            own.iter_mut().zip(bytes).for_each(|(to, &from)| *to = if from == b',' { b'.' } else { from });
            own
        }
    };
    std::str::from_utf8(bytes).ok()?.parse().ok().filter(|value: &f64| value.is_finite())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_that_has_one_reading_needs_no_mark() {
        for text in
            ["-1234.5", "-1234,5", "-1,234.5", "-1.234,5", "-1\u{a0}234,5", "−1'234.50", "-1.2345D+03", "-1,2345e3"]
        {
            assert_eq!(parse(text, None), Ok(-1234.5), "{text}");
        }
        assert_eq!(["0.125", ",125", "1,250E-1"].map(|text| parse(text, None)), [Ok(0.125), Ok(0.125), Ok(0.125)]);
    }

    #[test]
    fn three_digits_after_a_mark_are_not_guessed_at() {
        assert_eq!(parse("1.234", None), Err(Unread::Ambiguous));
        assert_eq!([Decimal::Point, Decimal::Comma].map(|mark| parse("1.234", Some(mark))), [Ok(1.234), Ok(1234.0)]);
        assert_eq!(parse("12.5", Some(Decimal::Comma)), Err(Unread::OtherMark));
    }

    #[test]
    fn what_is_no_number_is_refused() {
        for text in ["NaN", "inf", "1e999", "12 mm", "1 2", "(5)", "5-", ".", "--5", "#DIV/0!", "1.2.3", "e5"] {
            assert_eq!(
                (parse(text, None), parse_plain(text.as_bytes(), Some(Decimal::Point))),
                (Err(Unread::NotANumber), None),
                "{text}"
            );
        }
    }
}
