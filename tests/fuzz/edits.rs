//! Random edits. Most keep a text well formed, so that they get past the parser.

use std::ops::Range;

use fastrand::Rng;

#[rustfmt::skip]
const NUMBERS: [&str; 16] = [
    "0", "-1", "0.001", "0.02", "1", "3", "30", "150", "2000", "1e-300", "1e308", "1e999", "4294967296", "NaN", "inf", "(0/0)",
];
#[rustfmt::skip]
const FRAGMENTS: [&str; 24] = [
    "{", "}", "\n", " ", "\t", "#", "\"", "“", "”", "=", ",", ";", "->", "..", "(", ")", "-", "–", "x", "ø", "船", "<", ">", "/",
];

/// The bytes to replace, and with what.
pub fn random_edit(text: &str, random: &mut Rng) -> (Range<usize>, String) {
    attempt(text, random).unwrap_or_else(|| (0..0, FRAGMENTS[random.usize(..FRAGMENTS.len())].into()))
}

fn attempt(text: &str, random: &mut Rng) -> Option<(Range<usize>, String)> {
    let is_digit = |own: char| own.is_ascii_digit() || own == '.';
    let is_letter = |own: char| own.is_alphanumeric() || own == '_';
    let line =
        |random: &mut Rng| run(text, random, |own| own != '\n').map(|line| line.start..text.len().min(line.end + 1));
    Some(match random.u8(..12) {
        0..4 => {
            let number = run(text, random, is_digit)?;
            let factor = random.choice([0.1, 0.5, 0.8, 0.99, 1.01, 1.2, 2.0, 10.0])?;
            let scaled = text[number.clone()].parse::<f64>().ok()? * factor;
            (number, ((scaled * 1000.0).round() / 1000.0).to_string())
        }
        4 | 5 => (run(text, random, is_digit)?, random.choice(NUMBERS)?.into()),
        6 => (run(text, random, is_digit)?, text[run(text, random, is_digit)?].into()),
        7 => (run(text, random, is_letter)?, text[run(text, random, is_letter)?].into()),
        8 => (line(random)?, String::new()),
        9 => (line(random).map(|line| line.start..line.start)?, text[line(random)?].into()),
        10 => (run(text, random, |own| own != ' ')?, String::new()),
        _ => (run(text, random, is_letter).map(|word| word.end..word.end)?, random.choice(FRAGMENTS)?.into()),
    })
}

/// The first run of such characters at or after a random place.
fn run(text: &str, random: &mut Rng, belongs: impl Fn(char) -> bool) -> Option<Range<usize>> {
    let from = (random.usize(..=text.len())..).find(|&at| text.is_char_boundary(at))?;
    let inside = from + text[from..].find(&belongs)?;
    Some(
        text[..inside].trim_end_matches(&belongs).len()..text.len() - text[inside..].trim_start_matches(&belongs).len(),
    )
}
