//! Holds statements against the schema.

use std::collections::HashSet;

use scantling_syntax::ast::{self, Expr, Word};

use super::SymbolKind;
use super::evaluate::{Place, Reader};
use super::expand::{Block, Node};
use super::record::Record;
use super::ship;
use crate::model::Origin;
use crate::problem::{Code, Problem, Remedy};
use crate::schema::{self, Fallback, Naming, Property, Statement, Type};
use crate::span::Span;
use crate::wording::{list, nearest};

/// A name is repeated in each check of its member.
const LONGEST_NAME: usize = 200;

impl Reader<'_> {
    /// Materials and the frame table come first, since other values are worked out from them.
    pub(super) fn file(&mut self, top: &Block) -> Record {
        let mut file = Record::new(&schema::FILE, String::new(), Origin::default());
        let is_early = |node: &&Node| {
            [&schema::MATERIAL, &schema::FRAME_TABLE]
                .iter()
                .any(|early| node.syntax.keyword.text.eq_ignore_ascii_case(early.keyword))
        };
        self.fill(&mut file, top.nodes.iter().filter(is_early));
        require(&mut file, false, &mut self.problems);
        self.materials = ship::materials(&file, &mut self.problems);
        self.frame_table = ship::frame_table(&file, &mut self.problems);
        self.fill(&mut file, top.nodes.iter().filter(|node| !is_early(node)));
        file.broken = top.lacks_a_file;
        file
    }

    fn fill<'n>(&mut self, parent: &mut Record, nodes: impl Iterator<Item = &'n Node<'n>>) {
        let mut taken = HashSet::new();
        for node in nodes {
            let keyword = &node.syntax.keyword;
            if let Some(property) = parent.statement.property(&keyword.text) {
                self.property_line(parent, property, node);
            } else if let Some(statement) = parent.statement.child(&keyword.text) {
                let mut child = self.record(statement, node);
                let name = if statement.name == Naming::Optional { String::new() } else { child.name.clone() };
                let repeated = !statement.repeats
                    && statement != &schema::INCLUDE
                    && !taken.insert((family(statement, &name), name));
                if repeated && !child.broken {
                    self.report(duplicate(&child));
                    child.broken = true;
                }
                if statement != &schema::LET && statement != &schema::INCLUDE {
                    parent.children.push(child);
                }
            } else {
                self.stray_line(parent, node);
            }
        }
    }

    fn record(&mut self, statement: &'static Statement, node: &Node) -> Record {
        let (syntax, anchor) = (node.syntax, node.place.anchor);
        let mut record = unread(statement, node);
        record.broken = syntax.broken;
        if !syntax.broken {
            let complaint =
                self.name_problem(statement, syntax, record.origin.head).or_else(|| value_problem(statement, node));
            record.broken = complaint.is_some();
            self.problems.extend(complaint);
            if let (Some(ty), Some(expr)) = (statement.value.filter(|&ty| ty != Type::Any), &syntax.value) {
                record.value = self.convert(statement.keyword, ty, expr, node.place);
                record.broken |= record.value.is_none();
            }
            self.clauses(&mut record, node);
        }
        if syntax.body.is_some() && statement.value == Some(Type::Any) {
            self.report(Problem::error(
                Code::UnknownKeyword,
                anchor.span(syntax.keyword.range),
                "a `let` has no block",
            ));
        } else {
            self.fill(&mut record, node.block.nodes.iter());
        }
        record.has_stray_line |= node.block.lacks_a_file;
        record
    }

    fn name_problem(&mut self, statement: &Statement, syntax: &ast::Statement, head: Span) -> Option<Problem> {
        let keyword = statement.keyword;
        match (statement.name, syntax.name.as_ref().filter(|name| !name.text.trim().is_empty())) {
            (Naming::None, Some(_)) => Some(
                Problem::error(Code::InvalidValue, head, format!("`{keyword}` takes no name")).help(example(statement)),
            ),
            (naming, Some(name)) if naming != Naming::FilePath && name.text.chars().nth(LONGEST_NAME).is_some() => {
                let message = format!("a name can have at most {LONGEST_NAME} characters");
                Some(Problem::error(Code::InvalidValue, head, message))
            }
            (Naming::None | Naming::Optional, _) => None,
            (naming, None) => {
                let what = match naming {
                    Naming::RuleId => "a rule id",
                    Naming::FilePath => "a file name",
                    _ => "a name",
                };
                Some(
                    Problem::error(Code::MissingProperty, head, format!("`{keyword}` needs {what}"))
                        .help(example(statement)),
                )
            }
            (Naming::Compartment, Some(name)) if !self.refer(SymbolKind::Compartment, &name.text, head) => {
                Some(self.unknown_compartment(&name.text, head))
            }
            _ => None,
        }
    }

    pub(super) fn unknown_compartment(&self, name: &str, span: Span) -> Problem {
        let problem = Problem::error(Code::UnknownName, span, format!("there is no compartment `{name}`"));
        let near = nearest(name, self.names.of_kind(SymbolKind::Compartment)).map(scantling_syntax::quote_name);
        problem.suggest(near.as_deref(), "describe it in a `compartment` block")
    }

    fn clauses(&mut self, record: &mut Record, node: &Node) {
        for clause in &node.syntax.clauses {
            match record.statement.property(&clause.keyword.text) {
                Some(property) => self.set(record, property, &clause.keyword, Some(&clause.value), node.place),
                None => {
                    let words: Vec<&str> = record.statement.properties.iter().map(|property| property.name).collect();
                    self.report(unknown_keyword(record.statement, &clause.keyword, &words, node.place));
                    record.broken = true;
                }
            }
        }
    }

    fn property_line(&mut self, parent: &mut Record, property: &'static Property, node: &Node) {
        let (syntax, anchor, name) = (node.syntax, node.place.anchor, property.name);
        let head = anchor.span(syntax.keyword.range);
        let complaint = match (&syntax.name, &syntax.value) {
            _ if syntax.broken => None,
            (Some(word), None) => {
                let problem = Problem::error(
                    Code::Syntax,
                    anchor.span(word.range),
                    format!("`{name}` needs `=` before its value"),
                );
                Some(problem.replace_with(if word.quoted {
                    format!("= \"{}\"", word.text)
                } else {
                    format!("= {}", word.text)
                }))
            }
            (Some(word), Some(_)) => {
                Some(Problem::error(Code::Syntax, anchor.span(word.range), format!("`{name}` takes no name")))
            }
            (None, None) => Some(
                Problem::error(Code::MissingProperty, head, format!("`{name}` has no value"))
                    .help(format!("write `=` and {}", property.ty.describe())),
            ),
            _ if syntax.body.is_some() => Some(Problem::error(Code::Syntax, head, format!("`{name}` has no block"))),
            _ => None,
        };
        let readable = !syntax.broken && complaint.is_none();
        self.problems.extend(complaint);
        self.set(parent, property, &syntax.keyword, syntax.value.as_ref().filter(|_| readable), node.place);
        parent.has_stray_line |= syntax.body.is_some();
        if readable {
            self.clauses(parent, node);
        }
    }

    fn set(
        &mut self,
        record: &mut Record,
        property: &'static Property,
        keyword: &Word,
        expr: Option<&Expr>,
        place: Place,
    ) {
        let entry = expr.and_then(|expr| self.convert(property.name, property.ty, expr, place));
        let Some((_, earlier)) = record.properties.iter_mut().find(|(name, _)| *name == property.name) else {
            return record.properties.push((property.name, entry));
        };
        if earlier.take().is_some() && entry.is_some() {
            let problem = Problem::error(
                Code::Duplicate,
                place.anchor.span(keyword.range),
                format!("`{}` is given twice", property.name),
            );
            self.report(problem.help("remove one of them"));
        }
    }

    /// A near miss stands for the word that it resembles, so that no default quietly takes its place.
    fn stray_line(&mut self, parent: &mut Record, node: &Node) {
        let words: Vec<&str> = parent.statement.words().collect();
        if !node.syntax.broken {
            self.report(unknown_keyword(parent.statement, &node.syntax.keyword, &words, node.place));
        }
        let meant = nearest(&node.syntax.keyword.text, words).unwrap_or_default();
        if let Some(property) = parent.statement.property(meant) {
            self.set(parent, property, &node.syntax.keyword, None, node.place);
        } else if let Some(statement) = parent.statement.children.iter().find(|child| child.keyword == meant) {
            parent.children.push(Record { broken: true, has_stray_line: true, ..unread(statement, node) });
        } else {
            parent.has_stray_line = true;
        }
    }
}

/// Names must differ within a family, since a member is known by its name and not by its keyword.
fn family(statement: &'static Statement, name: &str) -> &'static str {
    let is_member =
        statement.name == Naming::Defines && statement != &schema::LET && !schema::FILE.children.contains(&statement);
    if is_member && !name.is_empty() { "member" } else { statement.keyword }
}

fn unread(statement: &'static Statement, node: &Node) -> Record {
    let (syntax, anchor) = (node.syntax, node.place.anchor);
    let head = anchor.span(syntax.name.as_ref().unwrap_or(&syntax.keyword).range);
    let name = syntax.name.as_ref().map(|name| name.text.clone()).unwrap_or_default();
    Record::new(statement, name, Origin { head, whole: anchor.span(syntax.range) })
}

/// Any other missing value is reported by [`require`], since a section may inherit it.
fn value_problem(statement: &Statement, node: &Node) -> Option<Problem> {
    let (syntax, anchor) = (node.syntax, node.place.anchor);
    match (statement.value, &syntax.value) {
        (Some(Type::Any), None) => {
            Some(no_value(statement, Type::Any, anchor.span(syntax.name.as_ref().unwrap_or(&syntax.keyword).range)))
        }
        (None, Some(expr)) => Some(
            Problem::error(
                Code::InvalidValue,
                anchor.span(expr.range),
                format!("`{}` takes no `=`", statement.keyword),
            )
            .help(example(statement)),
        ),
        _ => None,
    }
}

fn no_value(statement: &Statement, ty: Type, head: Span) -> Problem {
    Problem::error(Code::MissingProperty, head, format!("`{}` needs `=` and {}", statement.keyword, ty.describe()))
        .help(example(statement))
}

fn example(statement: &Statement) -> String {
    format!("for example: `{}`", statement.example.lines().next().unwrap_or_default())
}

fn duplicate(record: &Record) -> Problem {
    let keyword = record.statement.keyword;
    let (message, help) = match record.statement.name {
        Naming::None | Naming::Optional => (format!("there is already a `{keyword}`"), "a ship has only one"),
        _ => (format!("the name `{}` is already taken here", record.name), "rename or remove one of them"),
    };
    Problem::error(Code::Duplicate, record.origin.head, message).help(help)
}

fn unknown_keyword(parent: &Statement, keyword: &Word, words: &[&str], place: Place) -> Problem {
    let (word, span) = (&keyword.text, place.anchor.span(keyword.range));
    let here =
        if parent.keyword.is_empty() { "at the top of a file".into() } else { format!("in `{}`", parent.keyword) };
    let holds = |statement: &&Statement| statement.property(word).is_some() || statement.child(word).is_some();
    let homes: Vec<&str> = schema::all_statements().into_iter().filter(holds).map(|home| home.keyword).collect();
    let help = if schema::FILE.child(word).is_some() && parent != &schema::FILE {
        "it belongs on its own line at the top of a file; is a `}` missing above?".into()
    } else if homes.contains(&parent.keyword) {
        "it belongs on a line of its own".into()
    } else if !homes.is_empty() {
        format!("it belongs in {}", list(homes, "or"))
    } else {
        let problem = Problem::error(Code::UnknownKeyword, span, format!("`{word}` is not known {here}"));
        let choices = if words.is_empty() {
            "remove it".into()
        } else {
            format!("choose from {}", list(words.iter().copied(), "and"))
        };
        return problem.suggest(nearest(word, words.iter().copied()), choices);
    };
    Problem::error(Code::UnknownKeyword, span, format!("`{word}` does not belong {here}")).help(help)
}

/// Reports the required properties that a record and those within it lack, and marks them as unreadable.
pub(super) fn require(record: &mut Record, under_rules: bool, problems: &mut Vec<Problem>) {
    if let (Some(ty), None, false) = (record.statement.value, &record.value, record.broken) {
        problems.push(no_value(record.statement, ty, record.origin.head));
        record.broken = true;
    }
    for property in record.statement.properties {
        if property.default == Fallback::Required || (under_rules && property.default == Fallback::RequiredByRules) {
            require_property(record, property.name, problems);
        }
    }
    record.children.iter_mut().for_each(|child| require(child, under_rules, problems));
}

pub(super) fn require_property(record: &mut Record, name: &str, problems: &mut Vec<Problem>) {
    let Some(property) = record.statement.property(name).filter(|_| !record.mentions(name)) else { return };
    record.properties.push((property.name, None));
    if !record.broken && !record.has_stray_line {
        problems.push(missing(record, property));
    }
}

pub(super) fn missing(record: &Record, property: &'static Property) -> Problem {
    let subject = if record.name.is_empty() {
        format!("this `{}`", record.statement.keyword)
    } else {
        format!("{} `{}`", record.statement.keyword, record.name)
    };
    let problem =
        Problem::error(Code::MissingProperty, record.origin.head, format!("{subject} needs `{}`", property.name));
    let remedy = Some(Remedy::AddProperty { statement: record.origin.whole, property });
    Problem { remedy, ..problem.help(format!("{} Give {}.", property.help, property.ty.describe())) }
}
