//! Text in, parsed SVG out.
#![allow(clippy::unwrap_used, clippy::panic)]

use roxmltree::{Document, Node};
use scantling::analysis::Analysis;
use scantling::diagnostics::diagnostics;
use scantling::drawing::{self, ColourBy, Options, Theme};
use scantling::source::SourceFile;
use scantling_hull::problem::Severity;
use scantling_syntax::Tree;

pub const MR: &str = include_str!("../../examples/mr-tanker.ship");
pub const VLCC: &str = include_str!("../../examples/vlcc.ship");
pub const BOX: &str = include_str!("box.ship");

pub fn analyse(text: &str) -> Analysis {
    Analysis::of_file(SourceFile::new("test.ship", Tree::parse(text)))
}

/// Each error and warning, as its code and message.
pub fn complaints(text: &str) -> Vec<String> {
    let found = diagnostics(&analyse(text)).into_iter().filter(|found| found.severity != Severity::Info);
    found.map(|found| format!("{}: {}", found.code, found.message)).collect()
}

pub fn is_formatted(text: &str) -> bool {
    scantling_syntax::format(&Tree::parse(text), &|_, _| None).as_deref() == Some(text)
}

/// With the first `old` replaced, which must be there.
pub fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "no `{old}` to replace");
    text.replacen(old, new, 1)
}

/// The MR tanker with a new value for its bottom strake A, such as "6 AH32".
pub fn with_bottom_strake(value: &str) -> String {
    let start = MR.find("strake A = ").unwrap() + "strake A = ".len();
    format!("{}{value}{}", &MR[..start], &MR[start + MR[start..].find(',').unwrap()..])
}

pub fn draw(text: &str) -> String {
    draw_by(text, ColourBy::Utilisation)
}

pub fn draw_by(text: &str, colour_by: ColourBy) -> String {
    drawing::draw(&analyse(text), 0, Options { colour_by, theme: Theme::Light })
}

pub struct Sheet<'a>(pub Document<'a>);

impl<'a> Sheet<'a> {
    pub fn parse(svg: &'a str) -> Sheet<'a> {
        Sheet(Document::parse(svg).unwrap())
    }

    pub fn having(&self, attribute: &'static str) -> impl Iterator<Item = Node<'_, 'a>> {
        self.0.descendants().filter(move |node| node.has_attribute(attribute))
    }

    pub fn member(&self, name: &str) -> Node<'_, 'a> {
        let found = self.having("data-member").find(|node| node.attribute("data-member") == Some(name));
        found.unwrap_or_else(|| panic!("{name} is not drawn"))
    }

    pub fn texts(&self) -> Vec<&str> {
        self.having("textLength").filter_map(|node| node.text()).collect()
    }

    pub fn says(&self, words: &str) -> bool {
        self.texts().iter().any(|text| text.contains(words))
    }

    /// What the legend calls the colour of a member.
    pub fn legend_for(&self, member: Node) -> &str {
        let colour = member.children().find_map(|shape| shape.attribute("stroke"));
        let legend = self.having("data-legend").next().unwrap();
        let swatch = legend.children().find(|node| node.attribute("stroke") == colour).unwrap();
        swatch.next_siblings().find(|node| node.has_tag_name("text")).unwrap().text().unwrap()
    }

    /// Left, top, width and height.
    pub fn view_box(&self) -> Vec<f64> {
        numbers(self.0.root_element().attribute("viewBox").unwrap())
    }
}

/// Those in an attribute such as `d` or `transform`.
pub fn numbers(text: &str) -> Vec<f64> {
    let words = text.split(|character: char| !(character.is_ascii_digit() || ".-".contains(character)));
    words.filter_map(|word| word.parse().ok()).collect()
}

pub fn number(node: Node, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

pub fn title<'a>(member: Node<'a, '_>) -> &'a str {
    member.children().find(|node| node.has_tag_name("title")).unwrap().text().unwrap()
}

pub fn has_cross(member: Node) -> bool {
    member.children().any(|shape| shape.attribute("d").is_some_and(|data| data.matches('M').count() == 2))
}
