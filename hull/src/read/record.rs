//! A statement that has passed the schema, with its values in their default units.

use crate::geometry::{Point, Position};
use crate::model::{Date, Extent, Material, Origin, SizeSource, Stated, Waiver};
use crate::profile::Profile;
use crate::schema::{self, Fallback, Statement, Words};
use crate::span::Span;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Record {
    pub statement: &'static Statement,
    pub name: String,
    pub origin: Origin,
    pub value: Option<Entry>,
    /// `None` for a property that is written, or required, but could not be read.
    pub properties: Vec<(&'static str, Option<Entry>)>,
    pub children: Vec<Record>,
    /// Its own line could not be read whole.
    pub broken: bool,
    /// Its block has a line of which nothing is known.
    pub has_stray_line: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entry {
    pub span: Span,
    pub datum: Datum,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Datum {
    Number(f64),
    Flag(bool),
    Word(&'static str),
    Text(String),
    Date(Date),
    Point(Point),
    Path(Vec<Point>),
    Position(Position),
    Extent(Extent),
    Range([f64; 2]),
    Shape(Profile),
    Plate(Box<Sized<f64>>),
    Profile(Box<Sized<Profile>>),
}

/// A thickness or a profile, with its grade.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Sized<T> {
    pub size: T,
    pub material: Material,
    pub source: SizeSource,
}

/// Declares a getter for the properties of one kind.
macro_rules! getter {
    ($name:ident: $variant:ident => $ty:ty) => {
        pub fn $name(&self, property: &str) -> Option<$ty> {
            match &self.entry(property)?.datum {
                Datum::$variant(value) => Some(ToOwned::to_owned(value)),
                _ => None,
            }
        }
    };
}

impl Record {
    pub fn new(statement: &'static Statement, name: String, origin: Origin) -> Record {
        let (properties, children) = (Vec::new(), Vec::new());
        Record { statement, name, origin, value: None, properties, children, broken: false, has_stray_line: false }
    }

    pub fn is(&self, statement: &Statement) -> bool {
        self.statement == statement
    }

    pub fn all(&self, statement: &'static Statement) -> impl Iterator<Item = &Record> + Clone {
        self.children.iter().filter(move |child| child.is(statement))
    }

    /// Whether the two are the same but for thicknesses, profiles and grades, and for where things stand in the text.
    pub fn is_arranged_as(&self, other: &Record) -> bool {
        let same =
            |a: &Option<Entry>, b: &Option<Entry>| match (a.as_ref().map(|a| &a.datum), b.as_ref().map(|b| &b.datum)) {
                (Some(Datum::Plate(_)), Some(Datum::Plate(_))) | (Some(Datum::Profile(_)), Some(Datum::Profile(_))) => {
                    true
                }
                (a, b) => a == b,
            };
        let Record { statement, name, origin: _, value, properties, children, broken, has_stray_line } = self;
        (statement, name, broken, has_stray_line)
            == (&other.statement, &other.name, &other.broken, &other.has_stray_line)
            && same(value, &other.value)
            && (properties.len(), children.len()) == (other.properties.len(), other.children.len())
            && properties.iter().zip(&other.properties).all(|(a, b)| a.0 == b.0 && same(&a.1, &b.1))
            && children.iter().zip(&other.children).all(|(a, b)| a.is_arranged_as(b))
    }

    /// Whether the property is written, readably or not.
    pub fn mentions(&self, property: &str) -> bool {
        self.properties.iter().any(|(name, _)| *name == property)
    }

    pub fn lost(&self, property: &str) -> bool {
        self.mentions(property) && self.entry(property).is_none()
    }

    /// Whether its line and all its properties were read.
    pub fn is_sound(&self) -> bool {
        !self.broken && self.properties.iter().all(|(_, entry)| entry.is_some())
    }

    /// Whether all of its block was read, too.
    pub fn is_wholly_sound(&self) -> bool {
        self.is_sound() && !self.has_stray_line && self.children.iter().all(Record::is_wholly_sound)
    }

    pub fn entry(&self, property: &str) -> Option<&Entry> {
        let is_in = |statement: &Statement| statement.property(property).is_some();
        debug_assert!(
            is_in(self.statement) || schema::all_statements().into_iter().any(is_in),
            "`{property}` is not in the schema"
        );
        self.properties.iter().find(|(name, _)| *name == property)?.1.as_ref()
    }

    /// Where a property's value is written, or else the statement's name.
    pub fn span(&self, property: &str) -> Span {
        self.entry(property).map_or(self.origin.head, |entry| entry.span)
    }

    getter!(number: Number => f64);
    getter!(flag: Flag => bool);
    getter!(text: Text => String);
    getter!(date: Date => Date);
    getter!(path: Path => Vec<Point>);
    getter!(position: Position => Position);
    getter!(extent: Extent => Extent);
    getter!(range: Range => [f64; 2]);
    getter!(word: Word => &'static str);

    pub fn located_number(&self, property: &str) -> Option<(f64, Span)> {
        Some((self.number(property)?, self.span(property)))
    }

    pub fn choice<T: Words>(&self, property: &str) -> Option<T> {
        T::from_word(self.word(property)?)
    }

    fn fallback(&self, property: &str) -> Fallback {
        self.statement.property(property).map_or(Fallback::None, |property| property.default)
    }

    /// For a property whose default in the schema is a number.
    pub fn stated_number(&self, property: &str) -> Stated<f64> {
        Stated::or(
            self.number(property),
            if let Fallback::Number(value) = self.fallback(property) { value } else { f64::NAN },
        )
    }

    pub fn stated_flag(&self, property: &str) -> Stated<bool> {
        Stated::or(self.flag(property), self.fallback(property) == Fallback::Flag(true))
    }

    /// For a property whose default in the schema is a word.
    pub fn stated_choice<T: Words>(&self, property: &str) -> Stated<T> {
        let default = if let Fallback::Word(word) = self.fallback(property) { T::from_word(word) } else { None };
        Stated::or(self.choice(property), default.unwrap_or(T::ALL[0]))
    }

    pub fn plate(&self) -> Option<&Sized<f64>> {
        if let Datum::Plate(plate) = &self.value.as_ref()?.datum { Some(plate) } else { None }
    }

    pub fn profile(&self) -> Option<&Sized<Profile>> {
        if let Datum::Profile(profile) = &self.value.as_ref()?.datum { Some(profile) } else { None }
    }

    /// The `allow` statements in its block.
    pub fn waivers(&self) -> Vec<Waiver> {
        let sound = self.all(&schema::ALLOW).filter(|allow| allow.is_sound());
        sound
            .filter_map(|allow| {
                Some(Waiver { rule: allow.name.clone(), reason: allow.text("because")?, origin: allow.origin })
            })
            .collect()
    }
}
