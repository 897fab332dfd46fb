//! The sections that an edit cannot have changed, which need not be read again.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use scantling_syntax::ast::{Statement, TopLevel};

use super::expand::{Files, is};
use super::{Description, Names, Reference, SectionPlan};
use crate::schema;
use crate::span::{Anchor, Span};

/// Each was read with no fault, includes no file, and is based only on others among them.
#[derive(Default)]
pub(super) struct Kept(HashMap<Anchor, SectionPlan>);

impl Kept {
    /// None, unless the edit lies wholly within sections: anything else may change what a name means in each of them.
    pub fn of(earlier: &Description, files: &Files) -> Kept {
        let Some(mut stale) = edited_sections(&earlier.files, files).filter(|_| !earlier.lacks_a_file) else {
            return Kept::default();
        };
        stale.extend(earlier.problems.iter().map(|problem| problem.span.anchor()));
        stale.extend(files.includes.keys().map(|path| path.anchor()));
        let anchor = |plan: &SectionPlan| plan.record.origin.whole.anchor();
        let (mut kept, mut lost): (Vec<_>, Vec<_>) =
            earlier.sections.iter().partition(|plan| plan.is_sound && !stale.contains(&anchor(plan)));
        while !lost.is_empty() {
            let bases: HashSet<&str> = lost.iter().map(|plan| plan.record.name.as_str()).collect();
            let is_heir = |plan: &&SectionPlan| plan.record.text("based_on").is_some_and(|base| bases.contains(&*base));
            (lost, kept) = kept.into_iter().partition(is_heir);
        }
        Kept(kept.into_iter().map(|plan| (anchor(plan), plan.clone())).collect())
    }

    pub fn plan(&self, anchor: Anchor) -> Option<&SectionPlan> {
        self.0.get(&anchor)
    }

    /// Gives `names` what `earlier` knew of the insides of these sections.
    pub fn carry_names(&self, earlier: &Names, names: &mut Names) {
        if self.0.is_empty() {
            return;
        }
        // Neighbours in the lists mostly share their statement.
        let mut last = None;
        let mut holds = |span: Span| {
            let known = last.filter(|&(anchor, _)| anchor == span.anchor());
            last.insert(known.unwrap_or_else(|| (span.anchor(), self.0.contains_key(&span.anchor())))).1
        };
        let globals: Vec<usize> =
            (0..names.symbols.len()).filter(|&index| names.symbols[index].scope.is_none()).collect();
        let mut globals = globals.into_iter();
        let renumbered: Vec<Option<usize>> = (earlier.symbols.iter())
            .map(|symbol| match symbol.scope {
                None => globals.next(),
                Some(scope) => holds(scope).then(|| {
                    names.symbols.push(symbol.clone());
                    names.symbols.len() - 1
                }),
            })
            .collect();
        names.references.retain(|used| !holds(used.span));
        let references = earlier.references.iter().filter(|used| holds(used.span));
        names
            .references
            .extend(references.filter_map(|&used| Some(Reference { symbol: renumbered[used.symbol]?, ..used })));
        names.default_units.retain(|&(span, _)| !holds(span));
        names.default_units.extend(earlier.default_units.iter().filter(|&&(span, _)| holds(span)));
    }
}

/// `None` if anything has changed but the insides of sections.
fn edited_sections(old: &Files, new: &Files) -> Option<HashSet<Anchor>> {
    if old.statements.len() != new.statements.len() || old.includes != new.includes {
        return None;
    }
    let mut edited = HashSet::new();
    for (&file, now) in &new.statements {
        let before = old.statements.get(&file).filter(|before| before.len() == now.len())?;
        for (statement, (before, now)) in (0..).zip(before.iter().zip(now.iter())) {
            if !is_same(before, now) {
                (section_name(&before.statement)? == section_name(&now.statement)?).then_some(())?;
                edited.insert(Anchor { file, statement });
            }
        }
    }
    Some(edited)
}

fn is_same(a: &TopLevel, b: &TopLevel) -> bool {
    Arc::ptr_eq(&a.statement, &b.statement) || a.statement == b.statement
}

fn section_name(statement: &Statement) -> Option<&str> {
    statement.name.as_ref().filter(|_| is(statement, &schema::SECTION)).map(|name| name.text.as_str())
}
