//! The ships that are timed.

pub const VLCC: &str = include_str!("../../../examples/vlcc.ship");
const CAPESIZE: &str = include_str!("../../../examples/capesize.ship");

/// Each edition on the largest example that it covers: a name, and the text.
pub fn editions() -> [(String, String); 4] {
    [
        ("VLCC", VLCC, "csr_ot"),
        ("VLCC", VLCC, "csr_h"),
        ("Capesize", CAPESIZE, "csr_bc"),
        ("Capesize", CAPESIZE, "csr_h"),
    ]
    .map(|(name, text, rules)| {
        (format!("{name}, {rules}"), replaced(text, "  contract =", &format!("  rules = {rules}\n  contract =")))
    })
}

/// The VLCC, with more sections along its midship tanks. Each passes, at its own place and with its own keel.
pub fn with_sections(count: usize) -> String {
    let section = &VLCC[VLCC.find("section midship").unwrap()..];
    let another = |index: usize| {
        let share = index as f64 / count as f64;
        let text = replaced(section, "midship", &format!("s{index}"));
        let text = replaced(&text, "x = 171.7 m", &format!("x = {:.3} m", 166.0 + 12.0 * share));
        replaced(&text, "strake K = 20 ", &format!("strake K = {:.3} ", 20.0 + 4.0 * share))
    };
    [VLCC.to_owned()].into_iter().chain((1..count).map(another)).collect()
}

/// The VLCC, with ten times the longitudinals.
pub fn closely_stiffened() -> String {
    replaced(&replaced(VLCC, "pitch = 850 mm", "pitch = 64 mm"), "pitch = 840 mm", "pitch = 64 mm")
}

fn replaced(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "the example no longer has `{old}`");
    text.replacen(old, new, 1)
}
