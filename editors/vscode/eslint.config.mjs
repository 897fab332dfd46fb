// ESLint runs in editors/, so that this covers the scripts of the other editors too.
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const TREE_SITTER_DSL = "alias choice field grammar optional prec repeat repeat1 seq token".split(" ");

export default defineConfig(
  globalIgnores(["vscode/out"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["neovim/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  {
    files: ["tree-sitter/grammar.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: Object.fromEntries(TREE_SITTER_DSL.map((name) => [name, "readonly"])),
    },
  },
);
