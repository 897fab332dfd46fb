//! The meaning of single words. It needs no more than the line that they stand on.

use scantling_hull::model::Material;
use scantling_hull::profile::{Profile, SIGNATURES};
use scantling_hull::read::{Symbol, SymbolKind};
use scantling_hull::schema::{self, Choice, Naming, Property, Type, Words};
use scantling_hull::span::{FileId, Span};
use scantling_hull::units::{self, UNITS, Unit};
use scantling_hull::wording::{list, significant, trimmed};
use scantling_rules::{edition_of, rules_named};
use scantling_syntax::ast::{Expr, ExprKind, Statement, Word};
use scantling_syntax::{TextRange, TextSize};

use super::Hover;
use crate::analysis::Analysis;
use crate::views::markdown::{block, code, escaped, paragraphs};

pub enum Aspect {
    Word,
    /// It stands in the value of a statement that has a size, or is the keyword of one that has no name to point at.
    WithStanding,
}

/// `nest` holds the statements around `offset`, outermost first.
pub fn meaning(analysis: &Analysis, file: FileId, nest: &[&Statement], offset: TextSize) -> Option<(Hover, Aspect)> {
    let (&statement, outer) = nest.split_last()?;
    let pointer = Pointer { analysis, file, offset };
    let parent = outer.iter().fold(None, |parent, outer| kind_of(parent, &outer.keyword.text));
    let keyword = &statement.keyword;
    let as_property = property_of(parent, &keyword.text).filter(|_| statement.name.is_none() || parent.is_some());
    let own = kind_of(parent, &keyword.text).filter(|_| as_property.is_none());
    let ty = as_property.map(|property| property.ty).or(own.and_then(|own| own.value));
    if let Some(value) = statement.value.as_ref().filter(|value| pointer.is_on(value.range)) {
        let is_size = matches!(ty, Some(Type::Plate | Type::Profile));
        return Some((pointer.in_value(value, ty)?, if is_size { Aspect::WithStanding } else { Aspect::Word }));
    }
    let in_clauses = || {
        statement.clauses.iter().find_map(|clause| {
            let property = property_of(own.or(parent), &clause.keyword.text);
            let on_keyword = pointer.on(clause.keyword.range, || property.map(of_property));
            on_keyword.or_else(|| pointer.in_value(&clause.value, property.map(|property| property.ty)))
        })
    };
    let on_name = |name: &Word| match own {
        Some(own) if own == &schema::ALLOW => pointer.on(name.range, || of_rule(analysis, &name.text)),
        _ => pointer.on_symbol(name.range),
    };
    let found = pointer.on(keyword.range, || as_property.map(of_property).or(own.map(of_statement)));
    if found.is_some() && parent.is_some() && own.is_some_and(|own| own.name == Naming::None) {
        return Some((found?, Aspect::WithStanding));
    }
    Some((found.or_else(|| statement.name.as_ref().and_then(on_name)).or_else(in_clauses)?, Aspect::Word))
}

/// An included file can start inside any block, so at its top every statement is looked for.
pub fn kind_of(parent: Option<&'static schema::Statement>, word: &str) -> Option<&'static schema::Statement> {
    let anywhere = || schema::all_statements().into_iter().find(|kind| kind.keyword.eq_ignore_ascii_case(word));
    parent.and_then(|parent| parent.child(word)).or_else(anywhere)
}

fn property_of(owner: Option<&'static schema::Statement>, word: &str) -> Option<&'static Property> {
    match owner {
        Some(owner) => owner.property(word),
        None if kind_of(None, word).is_some() => None,
        None => schema::all_statements().into_iter().find_map(|owner| owner.property(word)),
    }
}

struct Pointer<'a> {
    analysis: &'a Analysis,
    file: FileId,
    offset: TextSize,
}

impl Pointer<'_> {
    fn is_on(&self, range: TextRange) -> bool {
        range.contains_inclusive(self.offset)
    }

    fn on(&self, range: TextRange, markdown: impl FnOnce() -> Option<String>) -> Option<Hover> {
        self.is_on(range).then(markdown)?.map(|markdown| Hover { range, markdown })
    }

    /// A definition counts only for a `let` or a material: the others show their checks.
    fn on_symbol(&self, range: TextRange) -> Option<Hover> {
        let names = &self.analysis.description.names;
        let is_here = |span: Span| span.file == self.file && self.analysis.locate(span).range == range;
        self.on(range, || {
            let used = names.references.iter().filter(|reference| is_here(reference.span));
            let defined = names
                .symbols
                .iter()
                .filter(|symbol| matches!(symbol.kind, SymbolKind::Let | SymbolKind::Material) && is_here(symbol.head));
            let symbols = used.filter_map(|reference| names.symbols.get(reference.symbol)).chain(defined);
            // A file that is included in several blocks can mean another value in each.
            let mut meanings: Vec<String> = symbols.filter_map(|symbol| of_symbol(self.analysis, symbol)).collect();
            meanings.dedup();
            (!meanings.is_empty()).then(|| paragraphs(meanings))
        })
    }

    /// A line with an error is not worked out, so nothing has noted which `let` its names refer to.
    fn of_unread_name(&self, name: &str) -> Option<String> {
        let breadth = |symbol: &Symbol| match symbol.scope.map(|scope| self.analysis.locate(scope)) {
            Some(block) => (block.file == self.file && self.is_on(block.range)).then(|| u32::from(block.range.len())),
            None => Some(u32::MAX),
        };
        let symbols = self.analysis.description.names.symbols.iter();
        let named = symbols.filter(|symbol| symbol.kind == SymbolKind::Let && symbol.name == name);
        let (_, innermost) = named.filter_map(|symbol| Some((breadth(symbol)?, symbol))).min_by_key(|found| found.0)?;
        of_symbol(self.analysis, innermost)
    }

    fn in_value(&self, value: &Expr, ty: Option<Type>) -> Option<Hover> {
        let inner = |part: &Expr| self.in_value(part, None);
        match &value.kind {
            _ if !self.is_on(value.range) => None,
            ExprKind::Name(word) => self
                .on(value.range, || of_choice(ty?, word))
                .or_else(|| self.on_symbol(value.range))
                .or_else(|| self.on(value.range, || self.of_unread_name(word)))
                .or_else(|| self.on(value.range, || Material::built_in(word).map(of_material))),
            ExprKind::Text(_) => self.on_symbol(value.range),
            ExprKind::Profile { form, parts } => self.on(form.range, || of_profile(&form.text, parts)),
            ExprKind::Suffixed(operand, word) => inner(operand)
                .or_else(|| self.on(word.range, || of_unit(&word.text, ty).filter(|_| !word.quoted)))
                .or_else(|| self.on(word.range, || Material::built_in(&word.text).map(of_material)))
                .or_else(|| self.on_symbol(word.range))
                .or_else(|| self.on(word.range, || self.of_unread_name(&word.text))),
            ExprKind::Prefixed(word, operand) => {
                self.on(word.range, || Some(of_prefix(word))).or_else(|| inner(operand))
            }
            ExprKind::Negated(operand) | ExprKind::Bracketed(operand) => inner(operand),
            ExprKind::Binary(_, a, b) | ExprKind::Point(a, b) | ExprKind::Range(a, b) => inner(a).or_else(|| inner(b)),
            ExprKind::Path(parts) => parts.iter().find_map(inner),
            ExprKind::Number(_) | ExprKind::Date { .. } => None,
        }
    }
}

fn of_statement(kind: &schema::Statement) -> String {
    let names = kind.properties.iter().map(|property| property.name);
    let properties =
        if kind.properties.is_empty() { String::new() } else { format!("Properties: {}.", list(names, "and")) };
    paragraphs([format!("**{}**: {}", kind.keyword, kind.help), block("ship", kind.example), properties])
}

fn of_property(property: &Property) -> String {
    let details = format!("- Value: {}\n- Default: {}", property.ty.describe(), property.describe_default());
    paragraphs([format!("**{}**: {}", property.name, property.help), details])
}

fn of_choice(ty: Type, word: &str) -> Option<String> {
    let Type::Choice(choices) = ty else { return None };
    let Choice { word, help } = choices.iter().find(|choice| choice.word.eq_ignore_ascii_case(word))?;
    Some(format!("**{word}**: {help}"))
}

fn of_prefix(word: &Word) -> String {
    let meaning = match word.text.to_ascii_lowercase().as_str() {
        "y" => "**y**: the distance to port of the centreline, in m unless a unit is written.",
        "z" => "**z**: the height above the baseline, in m unless a unit is written.",
        _ => "**frame**: a place along the ship, by its number in the `frame_table`.",
    };
    meaning.to_owned()
}

fn of_unit(word: &str, ty: Option<Type>) -> Option<String> {
    let usual = ty.and_then(|ty| ty.unit());
    // `kn` and `kN` differ only in case, so the property decides.
    let fits = |unit: &&Unit| {
        unit.symbol.eq_ignore_ascii_case(word) && usual.is_some_and(|usual| usual.dimension == unit.dimension)
    };
    let unit = UNITS.iter().find(fits).or_else(|| units::find(word))?;
    let alike = || UNITS.iter().filter(|other| other.dimension == unit.dimension);
    let base = usual.filter(|usual| usual.dimension == unit.dimension).or(alike().next().copied())?;
    let conversion = if base.symbol == unit.symbol {
        String::new()
    } else {
        format!(" 1 {} is {} {}.", unit.symbol, significant(unit.si / base.si, 6), base.symbol)
    };
    let others: Vec<&str> = alike().map(|other| other.symbol).filter(|&other| other != unit.symbol).collect();
    let others = if others.is_empty() { String::new() } else { format!("Also understood: {}.", list(others, "and")) };
    Some(paragraphs([format!("**{}**: the unit of {}.{conversion}", unit.symbol, unit.dimension.noun()), others]))
}

fn of_material(material: &Material) -> String {
    let toughness = material.toughness.map_or("not given", Words::word);
    let [yield_stress, modulus] = [material.yield_stress, material.modulus].map(|value| trimmed(value, 1));
    format!(
        "**{}**: steel with a yield stress of {yield_stress} N/mm2; Young's modulus {modulus} N/mm2; toughness grade {toughness}.",
        escaped(&material.name)
    )
}

fn of_profile(word: &str, parts: &[Vec<f64>]) -> Option<String> {
    let profile = Profile::from_dimensions(word, parts).ok();
    let signatures = SIGNATURES.iter().filter(|signature| match profile {
        Some(profile) => profile.form == signature.form,
        None => signature.word.eq_ignore_ascii_case(word),
    });
    let forms = signatures.map(|signature| {
        let order: Vec<String> = signature.dimensions.iter().map(|(sign, name)| format!("{sign} {name}")).collect();
        let (word, help, example) = (signature.word, signature.help, signature.example);
        format!("**{word}**: {help} In mm:{}, as in `{example}`.", order.join(" "))
    });
    let area = profile.map(|profile| format!("`{profile}` has an area of {:.1} cm2.", profile.shape(0.0).area / 100.0));
    Some(paragraphs(forms.chain(area))).filter(|text| !text.is_empty())
}

fn of_symbol(analysis: &Analysis, symbol: &Symbol) -> Option<String> {
    let name = code(&symbol.name);
    match (symbol.kind, &symbol.value) {
        (SymbolKind::Let, Some(value)) => {
            let grade = Material::built_in(value).map(of_material).unwrap_or_default();
            Some(paragraphs([block("ship", &format!("let {} = {value}", symbol.name)), grade]))
        }
        (SymbolKind::Let, None) => Some(format!("{name} has no value, because its `let` has an error.")),
        (SymbolKind::Material, _) => {
            let material = analysis.ship().and_then(|ship| ship.materials.iter().find(|own| own.1.head == symbol.head));
            Some(material.map_or_else(|| format!("{name} is a `material` of your own."), |own| of_material(&own.0)))
        }
        _ => {
            let head = analysis.locate(symbol.head);
            super::subjects::describe(analysis, head.file, crate::views::statements::at(analysis, head)?)
        }
    }
}

fn of_rule(analysis: &Analysis, id: &str) -> Option<String> {
    let edition = analysis.ship().and_then(|ship| edition_of(ship));
    let rule = rules_named(id).find(|rule| rule.edition == edition).or_else(|| rules_named(id).next())?;
    Some(paragraphs([
        format!("**{}**: {}", rule.id, rule.cite(rule.clause)),
        rule.requires.to_owned(),
        format!("If it fails: {}", rule.cure),
        format!("`scantling explain {}` gives the method.", rule.id),
    ]))
}
