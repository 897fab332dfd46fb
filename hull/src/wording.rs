//! Numbers, lists and suggestions as they appear in messages.

/// The candidate that differs only in case, or else the nearest within a third of the word's length in edits.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_COMPARED: usize = 64;
    let word = word.to_lowercase();
    let length = word.chars().count();
    if length > LONGEST_COMPARED {
        return None;
    }
    candidates
        .into_iter()
        .filter(|candidate| candidate.chars().nth(2 * LONGEST_COMPARED).is_none())
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(edits, _)| edits <= (length / 3).max(1) && edits < length)
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}

/// At most `decimals` decimals, without trailing zeros.
pub fn trimmed(value: f64, decimals: usize) -> String {
    if value.abs() >= 1e12 {
        return format!("{value:.3e}");
    }
    let text = format!("{value:.decimals$}");
    let text = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".to_owned() } else { text.to_owned() }
}

/// Rounded to a number of significant figures, but never within its whole part.
pub fn significant(value: f64, figures: usize) -> String {
    let magnitude = if value == 0.0 { 0.0 } else { value.abs().log10().floor() };
    trimmed(value, (figures as f64 - 1.0 - magnitude).clamp(0.0, 12.0) as usize)
}

/// "`a`, `b` or `c`", with the given last joining word.
pub fn list<'a>(words: impl IntoIterator<Item = &'a str>, last_joint: &str) -> String {
    let mut words: Vec<String> = words.into_iter().map(|word| format!("`{word}`")).collect();
    match words.pop() {
        Some(last) if words.is_empty() => last,
        Some(last) => format!("{} {last_joint} {last}", words.join(", ")),
        None => String::new(),
    }
}

/// As [`list`], but no longer than a message has room for.
pub fn some_of<'a>(words: impl IntoIterator<Item = &'a str>, last_joint: &str) -> String {
    const MOST_LISTED: usize = 12;
    let mut words = words.into_iter();
    let listed = list(words.by_ref().take(MOST_LISTED), last_joint);
    if words.next().is_some() { format!("{listed}, among others") } else { listed }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suggests_close_names_only() {
        assert_eq!(nearest("stiffners", ["strake", "stiffeners"]), Some("stiffeners"));
        assert_eq!(nearest("PITCH", ["patch", "pitch"]), Some("pitch"));
        assert_eq!(nearest("keel", ["strake", "stiffeners"]), None);
        assert_eq!(nearest("q", ["A", "B"]), None);
    }

    #[test]
    fn trims_zeros_after_the_point_only() {
        assert_eq!(
            [trimmed(20.0, 3), trimmed(100.0, 0), trimmed(0.8504, 3), trimmed(-1e-4, 3)],
            ["20", "100", "0.85", "0"]
        );
    }
}
