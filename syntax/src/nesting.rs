//! Pairs braces. Indentation is consulted only when they do not balance, to find the one that is missing or surplus.

use crate::lines::{Item, ItemKind};

/// One step through the file. Opening and closing steps always balance.
#[derive(Clone, Copy)]
pub(crate) enum Step<'a> {
    Header(&'a Item),
    Open(&'a Item),
    Close(&'a Item),
    MissingOpen { header: &'a Item },
    MissingClose { open: &'a Item, before: Option<&'a Item> },
    Surplus(&'a Item),
}

pub(crate) struct Pairing<'a> {
    items: &'a [Item],
    /// For each `{`, the `}` that plain counting gives it.
    partners: Vec<Option<&'a Item>>,
    /// Repairs stop once these are used up, so that untidy indentation elsewhere costs nothing.
    unclosed: usize,
    unopened: usize,
}

impl<'a> Pairing<'a> {
    pub fn new(items: &'a [Item]) -> Self {
        let mut partners = vec![None; items.len()];
        let mut open = Vec::new();
        let mut unopened = 0;
        for (index, item) in items.iter().enumerate() {
            match item.kind {
                ItemKind::Header => {}
                ItemKind::Open => open.push(index),
                ItemKind::Close => match open.pop() {
                    Some(opener) => partners[opener] = Some(item),
                    None => unopened += 1,
                },
            }
        }
        Self { items, partners, unclosed: open.len(), unopened }
    }

    pub fn is_balanced(&self) -> bool {
        self.unclosed == 0 && self.unopened == 0
    }

    /// Whether the first item is a `{` that the last one closes.
    pub fn is_one_block(&self) -> bool {
        let partner = self.partners.first().copied().flatten();
        partner.zip(self.items.last()).is_some_and(|(partner, last)| partner.tokens == last.tokens)
    }

    pub fn steps(mut self) -> Vec<Step<'a>> {
        let items = self.items;
        let is_indented = items.iter().any(|item| item.indent > 0);
        let mut steps = Vec::with_capacity(items.len());
        let mut open: Vec<usize> = Vec::new();
        let mut next_line = 0;
        for (index, item) in items.iter().enumerate() {
            while next_line <= index || items.get(next_line).is_some_and(|item| !item.starts_line) {
                next_line += 1;
            }
            while let Some(opener) = open.pop_if(|opener| is_indented && self.ends_unclosed(*opener, item)) {
                self.unclosed -= 1;
                steps.push(Step::MissingClose { open: &items[opener], before: Some(item) });
            }
            match item.kind {
                ItemKind::Header => {
                    steps.push(Step::Header(item));
                    if self.lacks_open(index) {
                        self.unopened -= 1;
                        open.push(index);
                        steps.push(Step::MissingOpen { header: item });
                    }
                }
                ItemKind::Open if self.is_surplus_open(index) => {
                    self.unclosed -= 1;
                    steps.push(Step::Surplus(item));
                }
                ItemKind::Open => {
                    open.push(index);
                    steps.push(Step::Open(item));
                }
                ItemKind::Close => {
                    let goes_on = |opener: &mut usize| is_indented && self.goes_on(*opener, items.get(next_line));
                    if open.pop_if(|opener| !goes_on(opener)).is_some() {
                        steps.push(Step::Close(item));
                    } else {
                        self.unopened = self.unopened.saturating_sub(1);
                        steps.push(Step::Surplus(item));
                    }
                }
            }
        }
        steps.extend(open.iter().rev().map(|&opener| Step::MissingClose { open: &items[opener], before: None }));
        steps
    }

    fn lines_up_with_partner(&self, opener: usize) -> bool {
        self.partners[opener].is_some_and(|partner| partner.indent == self.items[opener].indent)
    }

    fn ends_unclosed(&self, opener: usize, item: &Item) -> bool {
        let indent = self.items[opener].indent;
        self.unclosed > 0
            && item.starts_line
            && !self.lines_up_with_partner(opener)
            && (item.indent < indent || (item.indent == indent && item.kind != ItemKind::Close))
    }

    fn is_surplus_open(&self, index: usize) -> bool {
        let follows_header = self.items[..index].last().is_some_and(|item| item.kind == ItemKind::Header);
        let is_adrift = self.items[index].starts_line && !self.lines_up_with_partner(index);
        self.unclosed > 0 && (!follows_header || is_adrift)
    }

    /// Whether indented lines follow the header, and then a `}` in line with it.
    fn lacks_open(&self, index: usize) -> bool {
        let (header, rest) = (&self.items[index], &self.items[index + 1..]);
        self.unopened > 0
            && rest.first().is_some_and(|next| next.kind == ItemKind::Header && next.indent > header.indent)
            && rest
                .iter()
                .find(|item| item.indent <= header.indent)
                .is_some_and(|end| end.kind == ItemKind::Close && end.indent == header.indent)
    }

    /// Whether the line after a `}` still belongs to the block that the `}` would close.
    fn goes_on(&self, opener: usize, next_line: Option<&Item>) -> bool {
        let indent = self.items[opener].indent;
        self.unopened > 0
            && next_line
                .is_some_and(|next| next.indent > indent || (next.indent == indent && next.kind == ItemKind::Close))
    }
}
