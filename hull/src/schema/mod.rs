//! The one description of every statement and property.
//!
//! Validation, completion, hover and the reference page all come from here.

mod bulk;
mod bulkhead;
mod fatigue;
mod fe;
mod hull_girder;
mod primary;
mod section;
mod ship;
mod sizing;
mod words;

use crate::units::{self, Unit};
use crate::wording::{list, trimmed};
pub use bulk::{LOWER_BRACKET, STEEL_COILS, UPPER_BRACKET};
pub use bulkhead::*;
pub use fatigue::*;
pub use fe::*;
pub use hull_girder::STILL_WATER;
pub use primary::*;
pub use section::{FRAMES, HATCH, PANEL, REMOVE, SECTION, SPACE, STIFFENERS, STRAKE};
pub use ship::{ALLOW, COMPARTMENT, FILE, FRAME_SPACING, FRAME_TABLE, INCLUDE, LET, MATERIAL, SHIP};
pub use sizing::{PLATES, PRICE, PROFILE, PROFILES, ProfileRange, SIZING};
pub use words::*;

#[derive(Debug)]
pub struct Statement {
    pub keyword: &'static str,
    pub help: &'static str,
    /// A complete, valid use of the statement.
    pub example: &'static str,
    pub name: Naming,
    /// What follows `=`, if anything may.
    pub value: Option<Type>,
    pub properties: &'static [Property],
    pub children: &'static [&'static Statement],
    /// Whether the properties are usually written in a block, and not after commas. Both are always accepted.
    pub block: bool,
    /// Whether one block may hold several of the same name.
    pub repeats: bool,
}

/// Statements are compared by identity: the table holds each once.
impl PartialEq for Statement {
    fn eq(&self, other: &Statement) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    None,
    Optional,
    /// A new name.
    Defines,
    /// The name of a `compartment`.
    Compartment,
    /// The name of something in the section that this one is based on.
    Inherited,
    RuleId,
    FilePath,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Property {
    pub name: &'static str,
    pub ty: Type,
    pub default: Fallback,
    pub help: &'static str,
}

/// What holds when a property is left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fallback {
    Required,
    /// Required unless the ship has `type = other`.
    RequiredByRules,
    Number(f64),
    Flag(bool),
    Word(&'static str),
    /// Worked out from other input, as described.
    Derived(&'static str),
    /// Nothing is assumed.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Number(Measure),
    Count {
        max: u32,
    },
    Flag,
    Choice(&'static [Choice]),
    Text,
    Date,
    Point,
    Path,
    /// `y 7`, `z 5.38`, or a distance along the path.
    Position,
    /// A place along the ship: metres, or `frame 45`.
    Station,
    /// `a .. b` of stations.
    Extent,
    FrameNumber,
    /// A thickness and a grade.
    Plate,
    /// A profile and a grade.
    Profile,
    /// A profile with no grade.
    Shape,
    /// The name of a `section`.
    SectionName,
    /// The name of a `compartment`.
    CompartmentName,
    /// The name of a `panel` in the same section.
    PanelName,
    /// The name of a member of the same section, as in `deck` or `"deck/B"`.
    MemberName,
    /// Something's name or number in another file.
    Label,
    /// `a .. b`
    Range(Measure),
    Any,
}

/// The default unit of a number, and the plausible range in that unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    pub unit: Option<Unit>,
    pub min: f64,
    pub max: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub word: &'static str,
    pub help: &'static str,
}

/// An enumeration whose values are written as words.
pub trait Words: Copy + 'static {
    const CHOICES: &'static [Choice];
    const ALL: &'static [Self];

    fn choice(self) -> &'static Choice;

    fn word(self) -> &'static str {
        self.choice().word
    }

    fn from_word(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.word().eq_ignore_ascii_case(word))
    }
}

macro_rules! choices {
    ($(#[$meta:meta])* pub enum $name:ident { $($variant:ident = $word:literal: $help:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name {
            $(#[doc = $help] $variant,)+
        }

        impl $crate::schema::Words for $name {
            const CHOICES: &'static [$crate::schema::Choice] = &[$($crate::schema::Choice { word: $word, help: $help },)+];
            const ALL: &'static [Self] = &[$($name::$variant,)+];

            fn choice(self) -> &'static $crate::schema::Choice {
                &Self::CHOICES[self as usize]
            }
        }
    };
}
pub(crate) use choices;

pub const THICKNESS: Measure = Measure { unit: Some(units::MM), min: 1.0, max: 150.0 };
pub const COORDINATE: Measure = Measure { unit: Some(units::M), min: -150.0, max: 150.0 };
pub const GIRTH: Measure = Measure { unit: Some(units::M), min: 0.0, max: 300.0 };
pub const STATION: Measure = Measure { unit: Some(units::M), min: -50.0, max: 650.0 };
pub const FRAME_NUMBER: Measure = Measure { unit: None, min: -100.0, max: 2000.0 };

const fn number(unit: Unit, min: f64, max: f64) -> Type {
    Type::Number(Measure { unit: Some(unit), min, max })
}

const fn ratio(min: f64, max: f64) -> Type {
    Type::Number(Measure { unit: None, min, max })
}

const fn property(name: &'static str, ty: Type, default: Fallback, help: &'static str) -> Property {
    Property { name, ty, default, help }
}

/// The fields that most statements leave alone.
const PLAIN: Statement = Statement {
    keyword: "",
    help: "",
    example: "",
    name: Naming::Defines,
    value: None,
    properties: &[],
    children: &[],
    block: false,
    repeats: false,
};

/// Allowed in every block and at the top of a file.
pub static ANYWHERE: [&Statement; 3] = [&LET, &INCLUDE, &ALLOW];

impl Statement {
    pub fn property(&self, word: &str) -> Option<&'static Property> {
        self.properties.iter().find(|property| property.name.eq_ignore_ascii_case(word))
    }

    /// The statements that may stand in this one's block.
    pub fn statements(&self) -> impl Iterator<Item = &'static Statement> + use<> {
        self.children.iter().chain(&ANYWHERE).copied()
    }

    pub fn child(&self, word: &str) -> Option<&'static Statement> {
        self.statements().find(|child| child.keyword.eq_ignore_ascii_case(word))
    }

    /// Every word that may start a line in this one's block.
    pub fn words(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.properties.iter().map(|property| property.name).chain(self.statements().map(|child| child.keyword))
    }
}

/// Every statement once, in the order of the manual.
pub fn all_statements() -> Vec<&'static Statement> {
    fn visit(statement: &'static Statement, found: &mut Vec<&'static Statement>) {
        for &child in statement.children {
            if !found.contains(&child) {
                found.push(child);
                visit(child, found);
            }
        }
    }
    let mut found = Vec::new();
    visit(&FILE, &mut found);
    found.extend(ANYWHERE);
    found
}

impl Type {
    /// The unit that a bare number takes.
    pub fn unit(&self) -> Option<Unit> {
        match self {
            Type::Number(measure) | Type::Range(measure) => measure.unit,
            Type::Point | Type::Path | Type::Position | Type::Station | Type::Extent => Some(units::M),
            Type::Plate | Type::Profile | Type::Shape => Some(units::MM),
            _ => None,
        }
    }

    /// What the value must be, as in "expected …".
    pub fn describe(&self) -> String {
        match self {
            Type::Number(measure) => format!("a number from {}", measure.describe()),
            Type::Count { max } => format!("a whole number from 1 to {max}"),
            Type::Flag => "`true` or `false`".into(),
            Type::Choice(choices) => list(choices.iter().map(|choice| choice.word), "or"),
            Type::Text => "text in quotes".into(),
            Type::Date => "a date such as `2011-03-15`".into(),
            Type::Point => "a point `(y, z)` in m".into(),
            Type::Path => "points joined by arrows, such as `(0, 0) -> (27.4, 0)`".into(),
            Type::Position => "`y 7`, `z 5.38` or a distance along the path, in m".into(),
            Type::Station => "a distance in m from the aft end of the rule length, or `frame 45`".into(),
            Type::Extent => "a range along the ship, such as `156.8 .. 207.2` or `frame 60 .. frame 69`".into(),
            Type::FrameNumber => "a frame number, such as `frame 45`".into(),
            Type::Plate => "a thickness in mm and a grade, such as `20 AH36`".into(),
            Type::Profile => "a profile and a grade, such as `T 450x11+150x20 AH32`".into(),
            Type::Shape => "a profile with no grade, such as `HP 320x12`".into(),
            Type::SectionName => "the name of a section".into(),
            Type::CompartmentName => "the name of a compartment".into(),
            Type::PanelName => "the name of a panel".into(),
            Type::MemberName => "the name of a member, such as `deck` or `\"deck/B\"`".into(),
            Type::Label => "a word, a number or text in quotes".into(),
            Type::Range(_) => "a range in m, such as `2.4 .. 7`".into(),
            Type::Any => "any value".into(),
        }
    }
}

impl Measure {
    pub fn admits(&self, value: f64) -> bool {
        (self.min..=self.max).contains(&value)
    }

    /// A value with this measure's unit.
    pub fn show(&self, value: f64) -> String {
        match self.unit {
            Some(unit) => format!("{} {}", trimmed(value, 6), unit.symbol),
            None => trimmed(value, 6),
        }
    }

    pub fn describe(&self) -> String {
        format!("{} to {}", trimmed(self.min, 6), self.show(self.max))
    }
}

impl Property {
    /// What holds when the property is left out, for the manual and hovers.
    pub fn describe_default(&self) -> String {
        match (self.default, self.ty) {
            (Fallback::Required, _) => "required".into(),
            (Fallback::RequiredByRules, _) => "required, unless the ship has `type = other`".into(),
            (Fallback::Number(value), Type::Number(measure)) => measure.show(value),
            (Fallback::Number(value), _) => trimmed(value, 6),
            (Fallback::Flag(value), _) => format!("`{value}`"),
            (Fallback::Word(word), _) => format!("`{word}`"),
            (Fallback::Derived(text), _) => text.into(),
            (Fallback::None, _) => "none".into(),
        }
    }
}
