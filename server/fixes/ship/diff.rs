//! The difference that sizing makes to a text. It changes values within their lines, so line is compared with line.

use crate::plain::printable;

/// Unchanged lines that are shown around a change.
const CONTEXT: usize = 2;

/// With their ends, which may be LF, CRLF or CR.
fn lines(text: &str) -> Vec<&str> {
    let ends_line = |&(at, end): &(usize, &str)| end == "\n" || !text[at + 1..].starts_with('\n');
    let ends = text.match_indices(['\r', '\n']).filter(ends_line).map(|(at, _)| at + 1).chain([text.len()]);
    let lines = ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end)..end]));
    lines.filter(|line| !line.is_empty()).collect()
}

/// Old and new. A value that was written over several lines changes their number; the texts are then one pair.
pub fn paired_lines<'a>(old: &'a str, new: &'a str) -> Vec<(&'a str, &'a str)> {
    let (olds, news) = (lines(old), lines(new));
    if olds.len() == news.len() { olds.into_iter().zip(news).collect() } else { vec![(old, new)] }
}

/// In the unified format, safe for a terminal.
pub fn diff(name: &str, old: &str, new: &str) -> String {
    let pairs = paired_lines(old, new);
    let changed: Vec<usize> = (0..pairs.len()).filter(|&index| pairs[index].0 != pairs[index].1).collect();
    let mut text = format!("--- {0}\n+++ {0}\n", printable(name));
    for hunk in changed.chunk_by(|a, b| b - a <= 2 * CONTEXT + 1) {
        let first = hunk[0].saturating_sub(CONTEXT);
        let pairs = &pairs[first..pairs.len().min(hunk[hunk.len() - 1] + CONTEXT + 1)];
        let [olds, news] = pairs.iter().fold([0, 0], |[a, b], (old, new)| [a + lines(old).len(), b + lines(new).len()]);
        text += &format!("@@ -{0},{olds} +{0},{news} @@\n", first + 1);
        for &(old, new) in pairs {
            text += &if old == new { marked(' ', old) } else { marked('-', old) + &marked('+', new) };
        }
    }
    text
}

fn marked(mark: char, text: &str) -> String {
    let show = |line: &str| {
        let content = line.trim_end_matches(['\r', '\n']);
        let cells: Vec<_> = content.split('\t').map(printable).collect();
        format!("{mark}{}\n{}", cells.join("\t"), if content == line { "\\ No newline at end of file\n" } else { "" })
    };
    lines(text).into_iter().map(show).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn near_changes_share_a_hunk_and_far_ones_do_not() {
        let old = "a\r\nb\r\nc\rd\ne\nf\ng\nh\ni\nj\nk";
        let new = old.replace('a', "A").replace('c', "\tC\u{1b}").replace('k', "K");
        let expected = "--- x\n+++ x\n@@ -1,5 +1,5 @@\n-a\n+A\n b\n-c\n+\tC\u{fffd}\n d\n e\n@@ -9,3 +9,3 @@\n i\n j\n\
                        -k\n\\ No newline at end of file\n+K\n\\ No newline at end of file\n";
        assert_eq!(diff("x", old, &new), expected);
    }
}
