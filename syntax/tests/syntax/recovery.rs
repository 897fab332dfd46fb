use scantling_syntax::ast::Statement;
use scantling_syntax::{SyntaxKind, SyntaxToken, TextRange, TextSize, Tree, format};

use crate::SAMPLE;
use crate::outline::{self, outline};

#[track_caller]
fn recovers(text: &str, expected: &str) {
    assert_eq!(Tree::parse(text).errors().len(), 1, "{text}");
    assert_eq!(outline(text), expected);
}

fn sample_tokens() -> impl Iterator<Item = SyntaxToken> {
    Tree::parse(SAMPLE).root().descendants_with_tokens().filter_map(|element| element.into_token())
}

#[test]
fn a_broken_line_keeps_its_whole_parts() {
    recovers("strake A =\nb = 1", "!strake A; b = 1");
    recovers("strake A = 19,5 AH36, to y 7", "!strake A, to [y: 7]");
    recovers("a = 1, from, to 2, every 3 +", "!a = 1, to 2");
    recovers("a = —1", "!a = [-1]");
    recovers("panel a = {\n  b = 1\n}", "!panel a {b = 1}");
    recovers("= 1 {\n  b = 1\n}", "! = 1 {b = 1}");
}

#[test]
fn a_dangling_comma_or_arrow_does_not_swallow_the_next_statement() {
    recovers("a = 1,\nstrake B = 2", "!a = 1; strake B = 2");
    recovers("a = (0, 0) ->\n  role = side", "!a; role = side");
    recovers("a = b ->\nallow \"c\"", "!a; allow <c>");
    recovers("x = 1,\npanel deck {\n}", "!x = 1; panel deck {}");
    recovers("a = 1,\n\ninclude \"b\"", "!a = 1; include <b>");
    recovers("a {\n  b = 1,\n}\nc", "a {!b = 1}; c");
}

#[test]
fn deleting_any_brace_costs_one_error_and_keeps_the_nesting() {
    let braces = sample_tokens().filter(|token| matches!(token.kind(), SyntaxKind::OpenBrace | SyntaxKind::CloseBrace));
    for brace in braces {
        let tree = Tree::parse(SAMPLE).edited(brace.text_range(), "");
        assert_eq!(tree.errors().len(), 1, "{}", tree.text());
        // Nothing shows that an empty block was meant to be one.
        let without_empty_block = |text| outline(text).replace(" {}", "");
        assert_eq!(without_empty_block(tree.text()), without_empty_block(SAMPLE), "{}", tree.text());
    }
}

#[test]
fn a_surplus_brace_on_any_line_costs_one_error_and_keeps_the_nesting() {
    let is_between_statements = |token: &SyntaxToken| {
        token.kind() == SyntaxKind::Newline
            && token.parent().is_some_and(|parent| matches!(parent.kind(), SyntaxKind::File | SyntaxKind::Block))
    };
    for line_end in sample_tokens().filter(is_between_statements) {
        for surplus in ["\n}\n", "\n  }\n", "\n    }\n", "\n      {\n"] {
            let tree = Tree::parse(SAMPLE).edited(line_end.text_range(), surplus);
            assert_eq!(tree.errors().len(), 1, "{}", tree.text());
            assert_eq!(outline(tree.text()), outline(SAMPLE), "{}", tree.text());
        }
    }
}

#[test]
fn a_block_being_typed_does_not_adopt_its_neighbours() {
    recovers("a {\n  new {\n  b {\n    c\n  }\n}", "a {new {}; b {c}}");
    recovers("a {\nb {\nc\n}\nd {\ne\n}", "a {b {c}; d {e}}");
    recovers("a {\nb\n}\nc {\n  d\ne {\n  f\n}", "a {b}; c {d}; e {f}");
}

#[test]
fn indentation_means_nothing_while_braces_balance() {
    assert_eq!(outline("  a {\nb {\n      c\n}\n d\n     }"), "a {b {c}; d}");
}

/// Every header that does not overlap `except`, after the keywords of the blocks around it.
fn headers(statements: &[Statement], path: &str, except: TextRange) -> Vec<String> {
    let mut lines = Vec::new();
    for statement in statements {
        if !statement.range.contains_range(except) {
            lines.push(format!("{path}{}", outline::statement(&Statement { body: None, ..statement.clone() })));
        }
        lines.extend(headers(statement.body.as_deref().unwrap_or_default(), &format!("{path}/"), except));
    }
    lines
}

#[test]
fn deleting_any_token_keeps_every_other_statement() {
    let sample = Tree::parse(SAMPLE);
    for token in sample_tokens().filter(|token| !token.kind().is_trivia()) {
        let tree = sample.edited(token.text_range(), "");
        let after = headers(&tree.statements(), "", TextRange::up_to(TextSize::new(u32::MAX)));
        for header in headers(&sample.statements(), "", token.text_range()) {
            assert!(after.contains(&header), "without {token:?}, {header} is lost");
        }
        assert!(tree.errors().len() <= 1, "without {token:?}: {:#?}", tree.errors());
    }
}

#[test]
fn depth_and_length_cannot_overflow_the_stack() {
    let repeats = ["(", "-", "1+", "1*", "1 m ", "y -(", "1 .. ", "b {", "b {\n", "{"];
    let check = move || {
        for piece in repeats {
            for count in [15, 30, 99, 199, 5_000] {
                let text = format!("a = {}1", piece.repeat(count));
                let tree = Tree::parse(&text);
                assert_eq!(tree.root().to_string(), text);
                assert!(!tree.statements().is_empty());
                assert!(count < 5_000 || format(&tree, &|_, _| None).is_none(), "{piece}");
            }
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(check).unwrap().join().unwrap();
}

#[test]
fn what_follows_a_block_nested_too_deeply_is_read() {
    let text = format!("{}{}last", "a {\n".repeat(100), "}\n".repeat(100));
    assert_eq!(Tree::parse(&text).errors().len(), 1);
    assert!(outline(&text).ends_with("}; last"));
}

#[test]
fn a_path_may_be_of_any_length() {
    assert_eq!(Tree::parse(&format!("path = {}(0, 0)", "(1, 2) -> ".repeat(2_000))).errors(), []);
}
