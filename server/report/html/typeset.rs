//! Sets symbols, units and names as print has them. Whatever gives HTML here escapes its text.

use minijinja::HtmlEscape;

use crate::plain::printable;

/// The words that formulas write for Greek letters.
const GREEK: [(&str, &str); 22] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("Delta", "Δ"),
    ("eps", "ε"),
    ("eta", "η"),
    ("theta", "θ"),
    ("kappa", "κ"),
    ("lambda", "λ"),
    ("lam", "λ"),
    ("mu", "μ"),
    ("nu", "ν"),
    ("xi", "ξ"),
    ("pi", "π"),
    ("rho", "ρ"),
    ("sig", "σ"),
    ("tau", "τ"),
    ("phi", "φ"),
    ("chi", "χ"),
    ("psi", "ψ"),
    ("omega", "ω"),
];

fn escaped(text: &str) -> String {
    HtmlEscape(&printable(text)).to_string()
}

/// HTML for a sentence of ours, which puts names between backticks.
pub fn prose(text: &str) -> String {
    if text.matches('`').count() % 2 == 1 {
        return escaped(text);
    }
    let set = |(index, part)| if index % 2 == 1 { format!("<code>{}</code>", escaped(part)) } else { escaped(part) };
    text.split('`').enumerate().map(set).collect()
}

/// HTML for a member's name, which may break after each `/`.
pub fn member(name: &str) -> String {
    name.split('/').map(escaped).collect::<Vec<_>>().join("/<wbr>")
}

/// HTML for a formula, or for one symbol.
pub fn formula(code: &str) -> String {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || "_.".contains(c);
    let (mut html, mut rest) = (String::new(), code);
    while let Some(first) = rest.chars().next() {
        let word_end = |text: &str| text.find(|c| !is_in_word(c)).unwrap_or(text.len());
        let (set, length) = match first {
            '*' => ("×".into(), 1),
            '-' if !html.ends_with('e') => ("−".into(), 1),
            '^' if rest[1..].starts_with(is_in_word) && !rest[1 + word_end(&rest[1..])..].starts_with('(') => {
                let length = 1 + word_end(&rest[1..]);
                (format!("<sup>{}</sup>", symbol(&rest[1..length])), length)
            }
            _ if is_in_word(first) => (symbol(&rest[..word_end(rest)]), word_end(rest)),
            _ => (escaped(&rest[..first.len_utf8()]), first.len_utf8()),
        };
        html += &set;
        rest = &rest[length..];
    }
    html
}

/// `word` has only letters, digits, points and underscores.
fn symbol(word: &str) -> String {
    let letter = |part| GREEK.iter().find(|(name, _)| *name == part).map_or(part, |&(_, letter)| letter);
    match word.split_once('_') {
        Some((base, index)) => {
            format!("{}<sub>{}</sub>", letter(base), index.split('_').map(letter).collect::<Vec<_>>().join(","))
        }
        None if word == "sqrt" => "√".into(),
        None => letter(word).into(),
    }
}

/// Raises the powers of the units in a text that holds no name.
pub fn units(text: &str) -> String {
    [("m2", "m²"), ("m3", "m³"), ("m4", "m⁴"), ("m6", "m⁶"), ("/s2", "/s²")]
        .into_iter()
        .fold(text.to_owned(), |text, (plain, raised)| text.replace(plain, raised))
}

/// A number stays on one line with its unit and its sign; a phrase may still break.
pub fn quantity(text: &str) -> String {
    if text.contains(|c: char| c.is_ascii_digit()) { units(text).replace(' ', "\u{a0}") } else { text.into() }
}

/// What goes between the quotes of a string in a style sheet, with nothing left that could end it.
pub fn css_string(text: &str) -> String {
    const LONGEST: usize = 60;
    printable(text).chars().take(LONGEST).map(|c| format!("\\{:06x}", u32::from(c))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_is_set_as_on_paper() {
        assert_eq!(
            formula("f_beta * sqrt(sig_yd - a^2) * 1e-3 + b^(1 + c)^max(1, 2)"),
            "f<sub>β</sub> × √(σ<sub>yd</sub> − a<sup>2</sup>) × 1e-3 + b^(1 + c)^max(1, 2)"
        );
    }

    #[test]
    fn markup_stays_text() {
        assert_eq!(prose("`<b>` & c"), "<code>&lt;b&gt;</code> &amp; c");
        assert_eq!(prose("a ` <i>"), "a ` &lt;i&gt;");
        assert_eq!(member("<a/b>"), "&lt;a/<wbr>b&gt;");
        assert_eq!(formula("<ø>"), "&lt;ø&gt;");
        assert_eq!(css_string("\"<"), "\\000022\\00003c");
    }
}
