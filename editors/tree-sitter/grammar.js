// No statement keyword is named here: which words mean something is the server's business.

const NUMBER = /(\d+(\.\d+)?|\.\d+)([eE][+-]?\d+)?/;
const BLANKS = /[\t\p{Zs}]*/;
// With what a word processor makes of it.
const MINUS = alias(/[-−–‐‑]/, "-");

const PRECEDENCE = { position: 1, sum: 2, product: 3, sign: 4, suffix: 5 };

/** A line that ends in `mark` goes on in the next. */
const continuing = ($, mark) => seq(mark, repeat($._line_end));

const statements = ($) => seq(repeat(seq(optional($.statement), $._line_end)), optional($.statement));

const binary = ($, precedence, operator) =>
  prec.left(precedence, seq(field("left", $._term), field("operator", operator), field("right", $._term)));

function dimensions() {
  const part = seq(NUMBER, repeat1(seq(BLANKS, /[xX×]/, BLANKS, NUMBER)));
  return seq(part, repeat(seq(BLANKS, "+", BLANKS, part)));
}

module.exports = grammar({
  name: "ship",

  extras: ($) => [/[\t\p{Zs}]/, $.comment],
  word: ($) => $.identifier,

  rules: {
    source_file: statements,

    statement: ($) =>
      seq(
        field("keyword", alias($.identifier, $.keyword)),
        optional(field("name", choice($.identifier, $.string, $.number, alias($._numbered_name, $.identifier)))),
        optional(seq("=", field("value", $._value))),
        repeat(seq(continuing($, ","), $.clause)),
        optional(field("body", $.block)),
      ),

    clause: ($) => seq(field("keyword", alias($.identifier, $.keyword)), field("value", $._value)),

    block: ($) => seq("{", statements($), "}"),

    _value: ($) => choice($._term, $.range, $.path),

    _term: ($) => choice($._operand, $.negation, $.binary_expression, $.suffixed, $.position, $.profile),

    _operand: ($) => choice($.number, $.string, $.date, $.boolean, $._reference, $.point, $.bracketed),

    // With nothing after it, `y` is a name like any other.
    _reference: ($) => choice($.identifier, prec(-1, alias($.axis, $.identifier))),

    negation: ($) => prec(PRECEDENCE.sign, seq(MINUS, $._term)),

    binary_expression: ($) =>
      choice(binary($, PRECEDENCE.sum, choice("+", MINUS)), binary($, PRECEDENCE.product, choice("*", "/"))),

    // A unit or a grade. Files define grades of their own, so the grammar cannot tell which.
    suffixed: ($) =>
      prec.left(
        PRECEDENCE.suffix,
        seq($._term, alias(choice($.identifier, $._compound_unit, $._spaced_grade, $.string), $.suffix)),
      ),

    position: ($) => prec(PRECEDENCE.position, seq($.axis, $._term)),

    range: ($) => seq($._term, alias(/\.\.\.?|…/, ".."), $._term),

    path: ($) => seq($._term, repeat1(seq(continuing($, alias(/[-−–—‐‑]>|[→\uF0E0]/, "->")), $._term))),

    point: ($) => seq("(", field("y", $._value), continuing($, ","), field("z", $._value), ")"),

    bracketed: ($) => seq("(", $._value, ")"),

    profile: ($) => choice(seq(alias($.identifier, $.form), $.dimensions), alias($._form_and_dimensions, $.dimensions)),

    dimensions: () => token(dimensions()),
    _form_and_dimensions: () => token(seq(/[a-z]{1,2}/i, dimensions())),

    axis: () => /y|z|frame/i,
    boolean: () => /true|false/i,
    date: () => /\d{4}-\d{2}-\d{2}/,
    number: () => NUMBER,
    string: () => /"[^"\r\n]*"|["“”„«»][^"“”„«»\r\n]*”|[“”„«»][^"“”„«»\r\n]*["“«»]/,
    identifier: () => /[\p{L}_][\p{L}\p{M}\p{N}_]*/,
    _numbered_name: () => /\d[\d.]*[\p{L}_][\p{L}\p{N}_]*|[\p{L}_][\p{L}\p{N}_]*(\.\d+)+/,
    _compound_unit: () => /[a-z]+(\/[a-z]+\^?[23²³]|\/s|[.·]m)|([a-z]+\/|㎏\/)?[㎜㎝㎟㎠㎡㎥]|[㎏㎪㎫]|°C?|%/i,
    _spaced_grade: () => /[adef]h[\t\p{Zs}]+\d\d/i,
    comment: () => /#[^\r\n]*/,
    _line_end: () => /\r\n|\r|\n/,
  },
});
