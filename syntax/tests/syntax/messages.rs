use scantling_syntax::{SyntaxError, Tree};

#[track_caller]
fn only_error(text: &str, message: &str) -> SyntaxError {
    let tree = Tree::parse(text);
    assert_eq!(tree.errors().len(), 1, "{text}: {:#?}", tree.errors());
    let error = &tree.errors()[0];
    assert!(error.message.contains(message), "{text}: {}", error.message);
    error.clone()
}

#[track_caller]
fn cures(text: &str, message: &str, cured: &str) {
    let error = only_error(text, message);
    let tree = Tree::parse(text).edited(error.range, error.replacement.as_deref().unwrap_or("(no replacement)"));
    assert_eq!((tree.text(), tree.errors()), (cured, &[][..]));
}

#[track_caller]
fn points_at(text: &str, message: &str, place: &str) {
    let error = only_error(text, message);
    assert_eq!((&text[error.range], error.replacement), (place, None));
}

#[test]
fn decimal_commas() {
    cures("strake A = 19,5 AH36, to y 7", "`19,5` has a decimal comma", "strake A = 19.5 AH36, to y 7");
    cures("a = 1, to y 0,850", "decimal comma", "a = 1, to y 0.850");
    cures("a = T 518x11,5+150x32", "decimal comma", "a = T 518x11.5+150x32");
    cures("a = L 400x100x11,5x16,5", "decimal comma", "a = L 400x100x11.5x16.5");
    cures("a = (0,0) -> (27,4, 2,6)", "decimal comma", "a = (0,0) -> (27.4, 2.6)");
    cures("a = (27,4; 0)", "decimal comma", "a = (27.4, 0)");
    points_at("a = (1,2,3)", "decimal comma", "(1,2,3)");
    assert_eq!(Tree::parse("a = (19,5)").errors(), []);
}

#[test]
fn thousands_are_never_guessed() {
    cures("a = 6,500,000", "thousands", "a = 6500000");
    points_at("a = 25,000", "a decimal comma, or a comma between its thousands", "25,000");
    points_at("a = 1.234,5", "a comma in it", "1.234,5");
    points_at("a = 25 000", "cannot follow", "000");
}

#[test]
fn punctuation_that_leaves_doubt() {
    cures("ship 'Nord'", "double quotes", "ship \"Nord\"");
    points_at("a = 14–16", "a minus or a range", "–");
    points_at("a = b — 2", "a minus or a range", "—");
    cures("a ＝ 1", "full-width", "a = 1");
    cures("a = (1， 2)", "full-width", "a = (1, 2)");
    cures("a = 1\u{200E}", "invisible character here (U+200E)", "a = 1");
}

#[test]
fn dates() {
    for date in ["15/03/2011", "15.03.2011", "15-3-2011", "3/15/2011", "2011/03/15", "2011-3-15", "2011.03.15"] {
        cures(&format!("contract = {date}"), "year-month-day", "contract = 2011-03-15");
    }
    points_at("contract = 03/04/2011", "year-month-day", "03/04/2011");
    points_at("contract = 15.03.11", "year-month-day", "15.03.11");
}

#[test]
fn missing_punctuation() {
    cures("length 321.58 m", "`=` is missing after `length`", "length = 321.58 m");
    cures("x frame 12", "`=` is missing after `x`", "x = frame 12");
    cures("strake A 20 AH36", "`=` is missing after `A`", "strake A = 20 AH36");
    cures("path (0, 0) -> (1, 0)", "`=` is missing after `path`", "path = (0, 0) -> (1, 0)");
    cures("a = 20 AH36 to y 7", "comma is missing before `to`", "a = 20 AH36, to y 7");
    cures("a = b, from y 1 every 800", "comma is missing before `every`", "a = b, from y 1, every 800");
    cures("a = (0, 0) (1, 0)", "`->` is missing", "a = (0, 0) -> (1, 0)");
    cures("ship \"Nord {\n}", "closing `\"`", "ship \"Nord\" {\n}");
    cures("a = 5. m", "digit is missing", "a = 5.0 m");
    points_at("a = (1 2)", "comma is missing between `1` and `2`", "2");
}

#[test]
fn habits_from_other_languages() {
    cures("a = 1;", "no `;`", "a = 1");
    cures("a: 1", "not `:`", "a = 1");
    cures("a = 1 // note", "starts with `#`", "a = 1 # note");
    cures("// note", "starts with `#`", "# note");
    cures("a = 1, to =y 7", "no `=` goes after `to`", "a = 1, to y 7");
    cures("a = +1", "needs no `+`", "a = 1");
    cures("panel a\n{\n}", "end of the line above", "panel a {\n}");
    points_at("a = 1 b = 2", "only one `=`", "=");
    points_at("a = b\n  -> c", "cannot start with `->`", "->");
    points_at("a = [1, 2]", "square brackets", "[");
}

#[test]
fn names_and_keywords() {
    cures("strake A-1 = 20", "between quotes", "strake \"A-1\" = 20");
    cures("panel inner bottom {\n}", "between quotes", "panel \"inner bottom\" {\n}");
    points_at("web-frame = 5", "`web-frame` is not a keyword", "web-frame");
    points_at("20 AH36", "starts with a keyword", "20");
}

#[test]
fn half_typed_lines() {
    cures("a = 1,", "nothing follows this `,`", "a = 1");
    points_at("a =", "a value is missing after `=`", "=");
    points_at("a = 1 +, b 2", "a value is missing after `+`", "+");
    points_at("a = 1, to", "`to` needs a value", "to");
    points_at("a = 1, to, every 2", "a value is missing after `to`", "to");
    points_at("a = (0, 0) -> (1,", "never closed", "(1,");
    points_at("a = FB 250", "two or more sizes", "250");
    points_at("a = FB 250*14", "two or more sizes", "250");
    points_at("a = 250x14", "profile's form", "250x14");
}

#[test]
fn braces() {
    points_at("a {\n  b = 1\n", "never closed", "{");
    cures("a b\n  c = 1\n}", "`{` is missing", "a b {\n  c = 1\n}");
    cures("a {\n}}", "closes no block", "a {\n}");
    cures("a {{\n}", "opens no block", "a {\n}");
    points_at("{\n}", "does not say what it describes", "{");
}
