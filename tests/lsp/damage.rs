//! The editor features on text with a character missing, called directly so that every offset can be tried.

use scantling::analysis::Analysis;
use scantling::ide::{self, Entry};
use scantling::source::SourceFile;
use scantling_hull::span::FileId;
use scantling_syntax::{TextRange, TextSize, Tree};

const SAMPLE: &str = "\
let tø = (1 + 2) m # 🚢\r
section \"船\" {
  panel 1P { path = (0, tø) ->
    (1, 1), radius tø }
  frames F = L 4×1+1x2 A, to y tø
  allow \"a\"
}";
const FILE: FileId = FileId(0);

fn is_nested(entries: &[Entry], within: TextRange) -> bool {
    let is_sound = |entry: &Entry| entry.whole.contains_range(entry.head) && is_nested(&entry.children, entry.whole);
    entries.iter().all(|entry| within.contains_range(entry.whole) && is_sound(entry))
}

/// An editor throws away an answer whose ranges break the protocol's rules.
#[test]
fn every_answer_has_sound_ranges() {
    for (gap, missing) in SAMPLE.char_indices() {
        let text = format!("{}{}", &SAMPLE[..gap], &SAMPLE[gap + missing.len_utf8()..]);
        let analysis = Analysis::of_file(SourceFile::new("a.ship", Tree::parse(&text)));
        let file = analysis.file(FILE);
        let is_in_one_line = |range: TextRange| !text[range].contains(['\r', '\n']);
        assert!(is_nested(&ide::outline(file), TextRange::up_to(TextSize::of(&text))), "{text}");
        assert!(ide::folds(file).iter().all(|fold| fold.last_line < file.line_starts().len()), "{text}");
        assert!(ide::tokens(&analysis, FILE).iter().all(|token| is_in_one_line(token.range)), "{text}");
        for offset in (0..=text.len()).filter(|&at| at.abs_diff(gap) < 20 && text.is_char_boundary(at)) {
            let offset = TextSize::new(offset as u32);
            let replaced = ide::completions(&analysis, FILE, offset, &|_| Vec::new()).map(|found| found.range);
            assert!(replaced.is_none_or(|range| range.contains_inclusive(offset) && is_in_one_line(range)), "{text}");
            let help = ide::signature_help(file, offset);
            assert!(help.is_none_or(|help| help.dimension < help.forms[help.form].dimensions.len()), "{text}");
            assert!(ide::selections(file, offset).is_sorted_by(|inner, outer| outer.contains_range(*inner)), "{text}");
            let edits = ide::rename(&analysis, &[], FILE, offset, "new").unwrap_or_default();
            assert!(edits.is_sorted_by(|(a, _), (b, _)| a.range.end() <= b.range.start()), "{text}");
        }
    }
}
