//! Names after a keyword, and the parts of a value.

use std::collections::HashSet;
use std::path::Path;

use scantling_hull::model::Section;
use scantling_hull::model::{GRADES, Material};
use scantling_hull::profile::{Form, Profile, SIGNATURES};
use scantling_hull::read::{Symbol, SymbolKind};
use scantling_hull::schema::{Naming, Type};
use scantling_hull::units::{self, UNITS};
use scantling_hull::wording::trimmed;
use scantling_rules::all_rules;
use scantling_syntax::SyntaxKind::{self, Arrow, CloseBracket, Dimensions, DotDot, Number, Text, Unit, Word};
use scantling_syntax::{SyntaxToken, quote_name};

use super::{Completion, CompletionKind, Context};
use crate::ide::members::Members;
use crate::ide::nesting;
use crate::ide::rename::written_as_value;

pub fn names(context: &Context, naming: Naming) -> Vec<Completion> {
    let quoted = |kind, name: &str| Completion { text: format!("\"{name}\""), ..Completion::new(kind, name) };
    let name = |name: &str| Completion { text: quote_name(name), ..Completion::new(CompletionKind::Name, name) };
    let mut items: Vec<Completion> = match naming {
        Naming::Compartment => context.analysis.description.names.of_kind(SymbolKind::Compartment).map(name).collect(),
        Naming::Inherited => Members::of(context.analysis).removable(context.place()).into_iter().map(name).collect(),
        Naming::FilePath => includable(context).iter().map(|path| quoted(CompletionKind::File, path)).collect(),
        Naming::RuleId => {
            let rules = all_rules().filter(|rule| rule.can_be_waived());
            rules.map(|rule| quoted(CompletionKind::Rule, rule.id).detail(rule.topic).help(rule.requires)).collect()
        }
        _ => Vec::new(),
    };
    let mut seen = HashSet::new();
    items.retain(|item| seen.insert(item.label.clone()));
    items
}

fn includable(context: &Context) -> Vec<String> {
    let own = &context.analysis.file(context.file).path;
    let Some(folder) = own.parent().filter(|folder| folder.is_absolute()) else { return Vec::new() };
    let written = |path: &Path| Some(path.strip_prefix(folder).ok()?.to_str()?.replace('\\', "/"));
    (context.list_files)(folder).iter().filter(|&path| path != own).filter_map(|path| written(path)).collect()
}

/// `value` is what stands of the value before the cursor's word.
pub fn of_type(context: &Context, ty: Type, value: &[SyntaxToken]) -> Vec<Completion> {
    let last = value.last();
    let last_is =
        |words: &[&str]| last.is_some_and(|last| words.iter().any(|word| last.text().eq_ignore_ascii_case(word)));
    let forms = SIGNATURES.map(|signature| signature.word);
    let is_name = matches!(ty, Type::SectionName | Type::CompartmentName | Type::PanelName | Type::MemberName);
    let takes_profile = matches!(ty, Type::Profile | Type::Shape | Type::Any) && value.len() == 1;
    match last.map(SyntaxToken::kind) {
        _ if takes_profile && last_is(&[SIGNATURES[Form::Bulb as usize].word]) => bulb_sizes(),
        _ if context.is_typing_a_number() || (takes_profile && last_is(&forms)) => Vec::new(),
        _ if context.cursor.is_typing(Text) && !is_name => Vec::new(),
        Some(Word) if last_is(&["y", "z", "frame"]) => lets(context).collect(),
        Some(kind @ (Number | CloseBracket | Dimensions | Word | Unit)) => {
            suffixes(context, ty, kind, last.map_or("", SyntaxToken::text))
        }
        None | Some(DotDot | Arrow) => openings(context, ty),
        Some(_) => lets(context).collect(),
    }
}

/// What a value can start with.
fn openings(context: &Context, ty: Type) -> Vec<Completion> {
    let prefix = |word, help| Completion::new(CompletionKind::Keyword, word).help(help).followed_by(" ");
    let choice = |word| Completion::new(CompletionKind::Choice, word);
    let mut items: Vec<Completion> = match ty {
        Type::Choice(choices) => return choices.iter().map(|each| choice(each.word).help(each.help)).collect(),
        Type::Flag => return ["true", "false"].map(choice).into(),
        Type::SectionName => return other_sections(context),
        Type::CompartmentName => return as_values(context.analysis.description.names.of_kind(SymbolKind::Compartment)),
        Type::PanelName => return as_values(Members::of(context.analysis).panels(context.place())),
        Type::MemberName => return members_here(context),
        Type::Position => {
            vec![prefix("y", "To port of the centreline, in m."), prefix("z", "Above the baseline, in m.")]
        }
        Type::Station | Type::Extent | Type::FrameNumber => vec![prefix("frame", "A frame of the `frame_table`.")],
        Type::Profile | Type::Shape | Type::Any => profile_forms(),
        _ => Vec::new(),
    };
    items.extend(lets(context));
    items
}

fn other_sections(context: &Context) -> Vec<Completion> {
    let is_own = |symbol: &Symbol| {
        let whole = context.analysis.locate(symbol.whole);
        whole.file == context.file && Some(whole.range) == context.cursor.owner
    };
    let symbols = context.analysis.description.names.symbols.iter();
    let others = symbols.filter(|symbol| symbol.kind == SymbolKind::Section && !is_own(symbol));
    as_values(others.map(|symbol| symbol.name.as_str()))
}

fn members_here(context: &Context) -> Vec<Completion> {
    let holds_the_cursor = |section: &&Section| {
        let models = section.fe.models.iter().map(|model| model.origin).chain([section.origin]);
        models
            .map(|origin| context.analysis.locate(origin.whole))
            .any(|whole| whole.file == context.file && whole.range.contains_inclusive(context.place().range.start()))
    };
    let sections = context.analysis.section_models().into_iter().filter(holds_the_cursor);
    let names: Vec<String> = sections.flat_map(|section| section.item_names().map(|(name, _)| name)).collect();
    as_values(names.iter().map(String::as_str))
}

fn as_values<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<Completion> {
    let item = |name| Completion { text: written_as_value(name), ..Completion::new(CompletionKind::Name, name) };
    let mut seen = HashSet::new();
    names.into_iter().filter(|&name| seen.insert(name)).map(item).collect()
}

fn profile_forms() -> Vec<Completion> {
    let forms = SIGNATURES.iter().map(|signature| {
        let sizes = signature.example[signature.word.len()..].trim().split(['x', '+']);
        let stops = (1..).zip(signature.dimensions).zip(sizes);
        let stops: String = stops.map(|((number, (sign, _)), size)| format!("{sign}${{{number}:{size}}}")).collect();
        let form = Completion::new(CompletionKind::Profile, signature.example).detail(signature.help);
        Completion { snippet: Some(format!("{} {stops}", signature.word)), ..form }
    });
    let catalogue = Profile::bulbs().map(|bulb| Completion::new(CompletionKind::Profile, bulb.to_string()));
    let catalogue = catalogue.filter(|bulb| SIGNATURES.iter().all(|signature| signature.example != bulb.label));
    forms.chain(catalogue).collect()
}

fn bulb_sizes() -> Vec<Completion> {
    let size = |bulb: Profile| format!("{}x{}", trimmed(bulb.web_height, 3), trimmed(bulb.web_thickness, 3));
    Profile::bulbs().map(|bulb| Completion::new(CompletionKind::Profile, size(bulb)).detail(bulb.to_string())).collect()
}

/// The grades and units that may follow `last`.
fn suffixes(context: &Context, ty: Type, kind: SyntaxKind, last: &str) -> Vec<Completion> {
    let materials = || context.analysis.description.names.of_kind(SymbolKind::Material);
    let is_grade = |word: &str| Material::built_in(word).is_some() || materials().any(|name| name == word);
    let mut items = Vec::new();
    if matches!(ty, Type::Plate | Type::Profile | Type::Any) && !is_grade(last) {
        let grade = |name: &str| Completion::new(CompletionKind::Grade, name);
        let yield_stress = |steel: &Material| format!("yield {} N/mm2", trimmed(steel.yield_stress, 0));
        items.extend(GRADES.iter().map(|steel| grade(&steel.name).detail(yield_stress(steel))));
        items.extend(materials().map(grade));
        items.extend(lets(context).filter(|named| named.detail.as_deref().is_some_and(is_grade)));
    }
    let default = ty.unit();
    if (kind == Number || (kind == CloseBracket && ty != Type::Path)) && (default.is_some() || ty == Type::Any) {
        let fits = |unit: &&units::Unit| default.is_none_or(|default| default.dimension == unit.dimension);
        let mut fitting: Vec<_> = UNITS.iter().filter(fits).collect();
        fitting.sort_by_key(|&&unit| Some(unit) != default);
        let detail =
            |unit: &units::Unit| if Some(*unit) == default { "the default unit" } else { unit.dimension.noun() };
        items.extend(
            fitting.into_iter().map(|unit| Completion::new(CompletionKind::Unit, unit.symbol).detail(detail(unit))),
        );
    }
    items
}

/// But for the one being defined.
fn lets<'a>(context: &'a Context) -> impl Iterator<Item = Completion> + 'a {
    let name_on_line = context.cursor.before.get(1).map(SyntaxToken::text_range);
    let is_other = move |symbol: &&Symbol| {
        let head = context.analysis.locate(symbol.head);
        head.file != context.file || Some(head.range) != name_on_line
    };
    let visible = nesting::visible_lets(context.analysis, context.place()).into_iter().filter(is_other);
    visible
        .map(|symbol| Completion { detail: symbol.value.clone(), ..Completion::new(CompletionKind::Let, &symbol.name) })
}
