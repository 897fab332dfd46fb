//! Reading after an edit gives what reading afresh does.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scantling_hull::read::{self, Reference};
use scantling_hull::span::FileId;

use crate::includes::Numbered;
use crate::*;

const HEIRS: &str = "let thin = 15
include \"1\"
section aft, based_on mid, x 85 {
  let own = thin + 1
  panel deck {
    strake D = own AH32
  }
}
section further {
  based_on = aft
  x = 82
}
";

/// What replaces a line.
const LINES: [&str; 16] = [
    "",
    "}",
    "section extra {",
    "section mid {",
    "  based_on = further",
    "  based_on = twin",
    "  based_on = mdi",
    "  let thin = 12",
    "  let own = own",
    "  x = 91",
    "  x = = 91",
    "  include \"2\"",
    "  include \"lost\"",
    "    strake D = thin AH36",
    "    strake D = thick AH36",
    "  remove bilge",
];

fn files() -> [Vec<&'static str>; 3] {
    let twin = TANKER.lines().skip_while(|&line| line != "section mid {").skip(1);
    [
        TANKER.lines().chain(HEIRS.lines()).collect(),
        ["section twin {", "  let own = thin * 2"].into_iter().chain(twin).collect(),
        vec!["let own = 17"],
    ]
}

fn sources(files: &[Vec<&str>]) -> Numbered {
    Numbered(files.iter().map(|lines| lines.join("\n")).collect())
}

/// In an order of their own, since that of the lists means nothing.
fn names(description: &Description) -> Vec<String> {
    let names = &description.names;
    let used = |used: &Reference| format!("{:?} {:?}", used.span, names.symbols[used.symbol]);
    let mut all: Vec<String> = names.symbols.iter().map(|symbol| format!("{symbol:?}")).collect();
    all.extend(names.references.iter().map(used));
    all.extend(names.default_units.iter().map(|unit| format!("{unit:?}")));
    all.extend(names.includes.iter().map(|include| format!("{include:?}")));
    all.sort();
    all
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_run_of_edits_ends_as_a_fresh_reading(
        edits in prop::collection::vec((0..2usize, 0..80usize, 0..LINES.len(), any::<bool>()), 1..6),
    ) {
        let mut files = files();
        let mut earlier = read::read(&mut sources(&files), FileId(0));
        prop_assert_eq!(&earlier.problems, &[]);
        for (file, from_end, line, replaces) in edits {
            // Squared, so that the short sections at the end get their share.
            let at = files[file].len().saturating_sub(1 + from_end * from_end / 100);
            files[file].splice(at..at + usize::from(replaces), [LINES[line]]);
            let after = read::read_after(&mut sources(&files), FileId(0), Some(&earlier));
            let fresh = read::read(&mut sources(&files), FileId(0));
            prop_assert_eq!(&after.problems, &fresh.problems);
            prop_assert_eq!(&after.ship, &fresh.ship);
            prop_assert!(after.sections == fresh.sections);
            prop_assert_eq!(names(&after), names(&fresh));
            earlier = after;
        }
    }
}
