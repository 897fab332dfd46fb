//! Which dimension of a profile is being typed.

use scantling_hull::profile::{SIGNATURES, Signature};
use scantling_syntax::SyntaxKind::Equals;
use scantling_syntax::TextSize;

use super::cursor::Cursor;
use crate::source::SourceFile;

pub struct SignatureHelp {
    /// The forms that are written with this word.
    pub forms: Vec<&'static Signature>,
    /// The first form that the text could be.
    pub form: usize,
    pub dimension: usize,
}

pub fn signature_help(file: &SourceFile, offset: TextSize) -> Option<SignatureHelp> {
    let cursor = Cursor::at(file, offset)?;
    let mut from_equals = cursor.before.iter().chain(&cursor.typed).skip_while(|token| token.kind() != Equals);
    let start = from_equals.nth(1)?.text_range().start();
    // Read as text, since half a size, as in `475x`, is no token of its own.
    let value = file.text().get(start.into()..)?;
    let (word, sizes) = value.split_at(value.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(value.len()));
    let sizes = &sizes[..sizes.find(|c: char| !c.is_ascii_digit() && !" .xX×+".contains(c)).unwrap_or(sizes.len())];
    let typed = sizes.get(..usize::from(offset - start).checked_sub(word.len())?)?;
    let forms: Vec<_> = SIGNATURES.iter().filter(|form| form.word.eq_ignore_ascii_case(word)).collect();
    let signs = |text: &str| -> Vec<&str> {
        text.matches(['x', 'X', '×', '+']).map(|sign| if sign == "+" { "+" } else { "x" }).collect()
    };
    let fits = |text: &str| {
        let expected = |form: &Signature| form.dimensions.iter().skip(1).map(|(sign, _)| *sign).collect::<Vec<_>>();
        forms.iter().position(|form| expected(form).starts_with(&signs(text)))
    };
    let (form, dimension) = (fits(sizes).or_else(|| fits(typed))?, signs(typed).len());
    let is_last = dimension + 1 == forms[form].dimensions.len();
    let grade_is_next = is_last && typed.ends_with(' ') && typed.trim_end().ends_with(|c: char| c.is_ascii_digit());
    (!grade_is_next).then_some(SignatureHelp { forms, form, dimension })
}
