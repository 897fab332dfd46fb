import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "node:test";
import { SECTION, STRAKE, TANKER } from "./ships.mjs";
import { until, Workbench } from "./workbench.mjs";

describe("the report", () => {
  const code = new Workbench();
  const it = code.forSuite({
    files: {
      "one.ship": TANKER,
      "whole.ship": TANKER.replace(SECTION.text, 'include "part.ship"'),
      "part.ship": SECTION.text.replace(SECTION.name, "included"),
      "empty.ship": "# Nothing yet.\n",
    },
  });

  it("shows the text as it is in the editor, saved or not", async () => {
    await code.open("one.ship");
    await code.retypeNumber(STRAKE.line, STRAKE.column, "6");
    await code.command("Scantling: Show Report");
    await code.activeTab("Report on one.ship").waitFor();
    await code.webview.locator("#verdict.fail").waitFor();
    await code.webview.locator("#failures + div tr", { hasText: STRAKE.member }).first().waitFor();
  });

  it("sorts, and leads to a calculation", async () => {
    const failures = code.webview.locator("#failures + div");
    await failures.getByRole("button", { name: "Rule" }).click();
    await failures.locator("th[aria-sort=ascending]").waitFor();
    await failures.getByRole("link").first().click();
    await until("the page to scroll", () => failures.evaluate((table) => table.getBoundingClientRect().bottom < 0));
  });

  it("is saved beside its ship", async () => {
    await code.page.getByRole("button", { name: "Save Report" }).click();
    const name = code.page.locator(".quick-input-box input");
    await until("the name", async () => (await name.inputValue()).endsWith("one.html"));
    await code.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
    await code.notification("Saved one.html").waitFor();
    assert.match(readFileSync(join(code.folder, "one.html"), "utf8"), /id="verdict" class="fail"[^]*<\/html>\n$/);
  });

  it("is of the whole ship, from a file that it includes", async () => {
    await code.open("part.ship");
    await code.page.locator(".codelens-decoration a").first().waitFor();
    await code.command("Scantling: Show Report");
    await code.activeTab("Report on whole.ship").waitFor();
    await code.webview.getByRole("heading", { name: "Section included" }).first().waitFor();
  });

  it("says why a file has none", async () => {
    await code.open("empty.ship");
    await code.command("Scantling: Show Report");
    await code.notification("not part of a ship").waitFor();
  });
});
