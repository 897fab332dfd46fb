import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(new URL(path, import.meta.url));

/** The first prefix that fits a token's innermost scope gives its kind. */
const KINDS = Object.entries({
  comment: "comment",
  "constant.language": "boolean",
  "constant.numeric": "number",
  "entity.name.function": "form",
  "entity.name.section": "name",
  "keyword.control": "keyword",
  "keyword.operator": "operator",
  "keyword.other.axis": "axis",
  source: "plain",
  string: "string",
  "support.type": "suffix",
  "variable.other.property": "property",
});

await oniguruma.loadWASM(read("../node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(read("../syntaxes/ship.tmLanguage.json")),
}).loadGrammar("source.ship");

function kindOfEachCharacter(source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from({ length: line.length + 1 }, (_, column) => {
      const scope = tokens.findLast(({ startIndex }) => startIndex <= column).scopes.at(-1);
      return KINDS.find(([prefix]) => scope.startsWith(prefix))?.[1];
    });
  });
}

for (const { source, kinds } of JSON.parse(read("../../testing/highlighting.json"))) {
  test(`colours ${JSON.stringify(source)}`, () => {
    const found = kindOfEachCharacter(source);
    for (const [token, kind] of Object.entries(kinds)) {
      const start = source.indexOf(token);
      assert.deepEqual([token, ...new Set(found.slice(start, start + token.length))], [token, kind]);
    }
  });
}
