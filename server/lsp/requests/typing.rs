//! Completion and signature help.

use scantling_hull::profile::Signature;
use tower_lsp::lsp_types::*;

use super::markdown;
use crate::ide::{self, Completion, CompletionKind};
use crate::lsp::snapshot::Subject;
use crate::workspace::ship_files_under;

pub fn completion(
    subject: Subject,
    position: Position,
    context: Option<CompletionContext>,
) -> Option<CompletionResponse> {
    let offset = subject.sheet.offset(position);
    let found = ide::completions(subject.analysis, subject.id, offset, &|folder| ship_files_under(&[folder.into()]))?;
    // A list that opened after every space would swallow the Enter that ends a line.
    let is_unasked = context.is_some_and(|context| context.trigger_kind == CompletionTriggerKind::TRIGGER_CHARACTER);
    if is_unasked && !found.one_must_follow {
        return None;
    }
    let range = subject.sheet.range(found.range);
    let is_in_quotes = subject.file.text()[found.range].starts_with('"');
    let item = |(index, item): (usize, Completion)| {
        let snippet = item.snippet.filter(|_| subject.snapshot.editor.takes_snippets);
        CompletionItem {
            // An editor matches this against the text that is replaced.
            filter_text: is_in_quotes.then(|| format!("\"{}\"", item.label)),
            label: item.label,
            kind: Some(item_kind(item.kind)),
            detail: item.detail,
            documentation: item.help.map(|help| Documentation::MarkupContent(markdown(help))),
            sort_text: Some(format!("{index:04}")),
            insert_text_format: snippet.is_some().then_some(InsertTextFormat::SNIPPET),
            text_edit: Some(TextEdit::new(range, snippet.unwrap_or(item.text)).into()),
            ..CompletionItem::default()
        }
    };
    Some(CompletionResponse::Array(found.items.into_iter().enumerate().map(item).collect()))
}

fn item_kind(kind: CompletionKind) -> CompletionItemKind {
    match kind {
        CompletionKind::Keyword => CompletionItemKind::KEYWORD,
        CompletionKind::Property => CompletionItemKind::PROPERTY,
        CompletionKind::Snippet => CompletionItemKind::SNIPPET,
        CompletionKind::Choice => CompletionItemKind::ENUM_MEMBER,
        CompletionKind::Grade => CompletionItemKind::CONSTANT,
        CompletionKind::Unit => CompletionItemKind::UNIT,
        CompletionKind::Profile => CompletionItemKind::VALUE,
        CompletionKind::Let => CompletionItemKind::VARIABLE,
        CompletionKind::Name | CompletionKind::Rule => CompletionItemKind::REFERENCE,
        CompletionKind::File => CompletionItemKind::FILE,
    }
}

pub fn signature_help(subject: Subject, position: Position) -> Option<SignatureHelp> {
    let help = ide::signature_help(subject.file, subject.sheet.offset(position))?;
    Some(SignatureHelp {
        signatures: help.forms.into_iter().map(signature).collect(),
        active_signature: u32::try_from(help.form).ok(),
        active_parameter: u32::try_from(help.dimension).ok(),
    })
}

fn signature(form: &Signature) -> SignatureInformation {
    let dimensions = form.dimensions.iter().flat_map(|&(sign, name)| [sign, name]).filter(|part| !part.is_empty());
    let parameter = |&(_, name): &(&str, &str)| ParameterInformation {
        label: ParameterLabel::Simple(name.into()),
        documentation: None,
    };
    SignatureInformation {
        label: [form.word].into_iter().chain(dimensions).collect::<Vec<_>>().join(" "),
        documentation: Some(Documentation::String(format!("{} Sizes are in mm, as in {}.", form.help, form.example))),
        parameters: Some(form.dimensions.iter().map(parameter).collect()),
        active_parameter: None,
    }
}
