//! Text in, model or problems out.
#![allow(clippy::unwrap_used, clippy::panic)]

mod geometry;
mod includes;
mod inheritance;
mod rereading;
mod shear_flow;
mod spaces;
mod values;

use std::ops::Range;

use scantling_hull::model::Section;
use scantling_hull::problem::{Problem, Remedy};
use scantling_hull::read::{Description, read_text};
use scantling_hull::schema::Words;

/// A box with a double bottom, a double side and a centreline bulkhead.
const TANKER: &str = r#"ship "Box" {
  type = oil_tanker
  contract = 2010-01-01
  length = 180
  breadth = 32
  depth = 18
  draught = 12
  ballast_draught = 6
  block_coefficient = 0.8
  speed = 15
}
compartment cargo {
  content = cargo_oil
  extent = 80 .. 100
}
compartment ballast {
  content = ballast
  extent = 80 .. 100
}
section mid {
  x = 90
  web_frame_spacing = 4
  space cargo = (5, 10)
  space ballast = (15, 10)
  panel bottom {
    role = bottom
    path = (0, 0) -> (14, 0)
    strake K = 18 AH32, to y 2
    strake A = 16 AH32
    stiffeners BL = T 400x12+150x20 AH32, from y 1, to y 13, every 1000
  }
  panel bilge {
    role = bilge
    path = (14, 0) -> (16, 2), radius 2
    strake B = 20 DH32
  }
  panel side {
    role = side
    path = (16, 2) -> (16, 18)
    strake S = 16 AH32
    stiffeners SL = HP 300x12 AH32, from z 3, every 1000, count 15
  }
  panel deck {
    role = deck
    path = (0, 18) -> (16, 18)
    strake D = 16 AH32
  }
  panel inner {
    role = inner_bottom
    path = (0, 2) -> (14, 2) -> (14, 18)
    strake I = 16 AH32
  }
  panel centre {
    role = bulkhead
    path = (0, 0) -> (0, 18)
    strake C = 14 AH32
  }
}
"#;

struct Read {
    text: String,
    description: Description,
    sections: Vec<Section>,
    problems: Vec<Problem>,
}

fn read(text: &str) -> Read {
    let description = read_text(text);
    let (mut sections, mut problems) = (Vec::new(), description.problems.clone());
    for plan in &description.sections {
        let (section, own) = plan.build(description.ship.as_ref().unwrap());
        sections.push(section);
        problems.extend(own);
    }
    Read { text: text.to_owned(), description, sections, problems }
}

fn edited(edits: &[(&str, &str)]) -> Read {
    read(&edits.iter().fold(TANKER.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    }))
}

impl Read {
    /// Its last section, which must have no problem.
    #[track_caller]
    fn sound(mut self) -> Section {
        assert_eq!(self.problems, []);
        self.sections.pop().unwrap()
    }

    /// The only problem, as "code at `text`: message; help".
    #[track_caller]
    fn problem(&self) -> String {
        let [problem] = &self.problems[..] else { panic!("{:#?}", self.problems) };
        let marked = &self.text[Range::<usize>::from(self.description.locate(problem.span).range)];
        format!(
            "{} at `{marked}`: {}; {}",
            problem.code.word(),
            problem.message,
            problem.help.as_deref().unwrap_or_default()
        )
    }

    #[track_caller]
    fn says(&self, words: &[&str]) {
        let problem = self.problem();
        assert!(words.iter().all(|word| problem.contains(word)), "{problem}");
    }

    /// With the only problem's replacement made.
    #[track_caller]
    fn mended(&self) -> Read {
        let Some(Remedy::Replace { span, text }) = &self.problems[0].remedy else { panic!("{}", self.problem()) };
        let mut mended = self.text.clone();
        mended.replace_range(Range::<usize>::from(self.description.locate(*span).range), text);
        read(&mended)
    }
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected}");
}
