//! Puts included files in place, and gathers the names that each block defines.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use scantling_syntax::ast::{Statement, TopLevel, Word};
use scantling_syntax::{LARGEST_TEXT, MOST_STATEMENTS};

use super::evaluate::{Place, Reader, ScopeId};
use super::kept::Kept;
use super::{Sources, SymbolKind};
use crate::problem::{Code, Problem};
use crate::schema;
use crate::span::{Anchor, FileId, Span};

/// The schema nests less deeply than this, so a deeper block is already reported as unknown.
const DEEPEST_BLOCK: usize = 6;
const DEEPEST_INCLUDE: usize = 32;

pub(super) struct Node<'a> {
    pub syntax: &'a Statement,
    pub place: Place,
    pub block: Block<'a>,
}

#[derive(Default)]
pub(super) struct Block<'a> {
    pub nodes: Vec<Node<'a>>,
    /// One of its includes could not be read.
    pub lacks_a_file: bool,
}

#[derive(Debug)]
pub(super) struct Files {
    pub statements: HashMap<FileId, Arc<[TopLevel]>>,
    /// By the place of the path.
    pub includes: HashMap<Span, Result<FileId, String>>,
}

pub(super) fn is(statement: &Statement, kind: &schema::Statement) -> bool {
    statement.keyword.text.eq_ignore_ascii_case(kind.keyword)
}

fn included_path(statement: &Statement) -> Option<&Word> {
    statement.name.as_ref().filter(|_| is(statement, &schema::INCLUDE) && !statement.broken)
}

impl Files {
    pub fn load(sources: &mut dyn Sources, root: FileId) -> Files {
        let mut files = Files { statements: HashMap::new(), includes: HashMap::new() };
        let mut waiting = vec![root];
        while let Some(file) = waiting.pop() {
            if files.statements.contains_key(&file) {
                continue;
            }
            let statements = sources.statements(file);
            for (statement, top) in (0..).zip(statements.iter()) {
                for path in top.includes.iter().filter_map(included_path) {
                    let found = sources.resolve(file, &path.text);
                    waiting.extend(found.as_ref().ok());
                    files.includes.insert(Anchor { file, statement }.span(path.range), found);
                }
            }
            files.statements.insert(file, statements);
        }
        files
    }

    /// The blocks of the sections that are `kept` are left empty.
    pub fn expand<'a>(&'a self, root: FileId, kept: &Kept, reader: &mut Reader<'a>) -> Block<'a> {
        let scope = reader.open_scope(None, None);
        let mut open = OpenBlock { block: Block::default(), scope, depth: 0, included: HashSet::new() };
        Expander { files: self, kept, reader, chain: Vec::new(), count: 0, bytes: 0 }.add_file(root, &mut open);
        open.block
    }
}

struct Expander<'a, 'r> {
    files: &'a Files,
    kept: &'r Kept,
    reader: &'r mut Reader<'a>,
    /// The files being read, outermost first.
    chain: Vec<FileId>,
    count: usize,
    bytes: usize,
}

struct OpenBlock<'a> {
    block: Block<'a>,
    scope: ScopeId,
    depth: usize,
    included: HashSet<FileId>,
}

impl<'a> Expander<'a, '_> {
    fn add_file(&mut self, file: FileId, open: &mut OpenBlock<'a>) {
        self.chain.push(file);
        let statements = self.files.statements.get(&file).into_iter().flat_map(|statements| statements.iter());
        for (statement, top) in (0..).zip(statements) {
            self.bytes += usize::from(top.statement.range.len());
            self.add(&top.statement, Anchor { file, statement }, open);
        }
        self.chain.pop();
    }

    fn add(&mut self, syntax: &'a Statement, anchor: Anchor, open: &mut OpenBlock<'a>) {
        self.count += 1;
        let mut node = Node { syntax, place: Place { anchor, scope: open.scope }, block: Block::default() };
        if is(syntax, &schema::LET) {
            self.reader.define_let(syntax, node.place);
        } else if is(syntax, &schema::INCLUDE) {
            if !self.include(syntax, anchor, open) {
                (open.block.lacks_a_file, self.reader.lacks_a_file) = (true, true);
            }
        } else if open.depth == 0 {
            let kinds = [
                (&schema::MATERIAL, SymbolKind::Material),
                (&schema::COMPARTMENT, SymbolKind::Compartment),
                (&schema::SECTION, SymbolKind::Section),
            ];
            if let Some((_, kind)) = kinds.into_iter().find(|(statement, _)| is(syntax, statement)) {
                self.reader.define(kind, syntax, anchor);
            }
        }
        let is_kept = open.depth == 0 && self.kept.plan(anchor).is_some();
        if let Some(body) = syntax.body.as_ref().filter(|_| open.depth < DEEPEST_BLOCK && !is_kept) {
            let scope = self.reader.open_scope(Some(open.scope), Some(anchor.span(syntax.range)));
            let mut inner =
                OpenBlock { block: Block::default(), scope, depth: open.depth + 1, included: HashSet::new() };
            body.iter().for_each(|statement| self.add(statement, anchor, &mut inner));
            node.block = inner.block;
        }
        open.block.nodes.push(node);
    }

    /// Whether the file is now in the block.
    fn include(&mut self, syntax: &Statement, anchor: Anchor, open: &mut OpenBlock<'a>) -> bool {
        let Some(path) = included_path(syntax) else { return false };
        let span = anchor.span(path.range);
        let refusal = match self.files.includes.get(&span) {
            None => return false,
            Some(Err(cause)) => cause.clone(),
            Some(&Ok(file)) => {
                self.reader.names.includes.push((span, file));
                if self.chain.contains(&file) {
                    "it leads back to this file, so the includes would never end".into()
                } else if self.chain.len() > DEEPEST_INCLUDE {
                    format!("the includes are nested more than {DEEPEST_INCLUDE} deep")
                } else if self.count > MOST_STATEMENTS || self.bytes > LARGEST_TEXT {
                    // Files that each include the next in two blocks would otherwise double at every step.
                    let megabytes = LARGEST_TEXT >> 20;
                    format!("with its includes, the ship has more than {MOST_STATEMENTS} statements or {megabytes} MB")
                } else {
                    if open.included.insert(file) {
                        self.add_file(file, open);
                    }
                    return true;
                }
            }
        };
        self.reader.problems.push(Problem::error(
            Code::Include,
            span,
            format!("cannot include `{}`: {refusal}", path.text),
        ));
        false
    }
}
