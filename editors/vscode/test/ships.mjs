// The designs that the tests open, all made from the server's own template.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

export const TANKER = execFileSync(process.env.SCANTLING_BINARY, ["new", "tanker"], { encoding: "utf8" });

const bottomStrake = /(?<=^\s*panel bottom\b[^]*?^\s*strake A = )[\d.]+/m.exec(TANKER);
const section = /^section (\S+) \{[^]*?^\}/m.exec(TANKER);
assert(bottomStrake && section, "the template has no bottom strake A");

const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

export const SECTION = { name: section[1], text: section[0], line: lineAt(TANKER, section.index) };

export const STRAKE = {
  member: `${SECTION.name}/bottom/A`,
  thickness: bottomStrake[0],
  line: lineAt(TANKER, bottomStrake.index),
  column: TANKER.slice(0, bottomStrake.index).split("\n").at(-1).length + 1,
};

export function tankerWithStrake(thickness) {
  return TANKER.slice(0, bottomStrake.index) + thickness + TANKER.slice(bottomStrake.index + STRAKE.thickness.length);
}

export const THIN_TANKER = tankerWithStrake("6");
