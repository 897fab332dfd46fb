import assert from "node:assert/strict";
import { describe } from "node:test";
import { SECTION, STRAKE, TANKER, THIN_TANKER } from "./ships.mjs";
import { until, Workbench } from "./workbench.mjs";

describe("editing, with the server inside the extension", () => {
  const code = new Workbench();
  const sectionStart = THIN_TANKER.indexOf(`\nsection ${SECTION.name} `);
  const it = code.forSuite({
    files: {
      "thin.ship": THIN_TANKER,
      "manual.ship": THIN_TANKER,
      "good.ship": TANKER,
      "whole.ship": `${THIN_TANKER.slice(0, sectionStart)}\ninclude "part.ship"\n`,
      "part.ship": THIN_TANKER.slice(sectionStart),
      "begun.ship": "section aft {\n  \n}\n",
    },
  });

  it("lists the errors of a closed included file until its ship is closed", async () => {
    const errors = async () => Number(/\d+/.exec(await code.page.locator('[id="status.problems"]').innerText()));
    await code.open("whole.ship");
    await until("the errors", async () => (await errors()) > 0);
    await code.command("View: Close All Editors");
    await until("no errors", async () => (await errors()) === 0);
  });

  it("completes a whole panel, and then a grade", async () => {
    const suggestion = (label) => code.page.locator(".suggest-widget .monaco-list-row", { hasText: label }).first();
    await code.open("begun.ship");
    await code.goTo(2, 3);
    await code.page.keyboard.type("pan");
    await suggestion("panel bilge").click();
    await code.page.locator(".view-line", { hasText: /^\s{4}role\s=\sbilge/ }).waitFor();
    await code.goTo(5, 99);
    await code.page.keyboard.type("\nstrake B = 16 ");
    await suggestion("DH32").click();
    await code.page.locator(".view-line", { hasText: /strake\sB\s=\s16.*DH32/ }).waitFor();
  });

  it("underlines a thin strake, explains it, and fixes it", async () => {
    await code.open("thin.ship");
    await code.goTo(STRAKE.line, STRAKE.column);
    assert.match(await (await code.hoverOverError()).innerText(), /scantling/);
    await code.page.mouse.move(0, 0);

    await code.page.keyboard.press("Control+.");
    await code.page.locator(".action-widget .monaco-list-row.focused", { hasText: "Use " }).waitFor();
    await code.page.keyboard.press("Enter");
    await until("the error to clear", async () => !(await code.errorAtCursor()));
    assert.match(await code.activeTab("thin.ship").getAttribute("class"), /\bdirty\b/);
  });

  it("links an error to its rule's page", async () => {
    await code.open("manual.ship");
    await code.goTo(STRAKE.line, STRAKE.column);
    await (await code.hoverOverError()).locator("a.code-link").first().click();
    await code.activeTab(".md").waitFor();
  });

  it("comments a line out", async () => {
    await code.open("good.ship");
    await code.goTo(STRAKE.line);
    await code.page.keyboard.press("Control+/");
    await code.page.locator(".view-line", { hasText: /^\s*#\sstrake\sA\s=/ }).waitFor();
  });

  it("makes a new ship, and checks and draws it before it is saved", async () => {
    await code.command("Scantling: New Ship");
    await code.answer("1/3", "long");
    await code.page.locator(".quick-input-message", { hasText: "Give a number of metres" }).waitFor();
    await code.answer("1/3", "174,5 m");
    await code.answer("2/3", "32.2");
    await code.answer("3/3", "19");
    await code.page.locator(".view-line", { hasText: /length\s=\s174\.5/ }).waitFor();

    await code.clickMember(STRAKE.member);
    await code.cursorInLine(STRAKE.line);
    await code.activeTab("Untitled").waitFor();
    await code.retypeNumber(STRAKE.line, STRAKE.column, "6");
    await until("the error", () => code.errorAtCursor());
  });

  it("makes a new bulk carrier", async () => {
    await code.command("Scantling: New Bulk Carrier");
    for (const [step, size] of Object.entries({ "1/3": "185", "2/3": "32.2", "3/3": "18" })) {
      await code.answer(step, size);
    }
    await code.page.locator(".view-line", { hasText: /type\s=\sbulk_carrier/ }).waitFor();
  });

  it("passes on why a ship cannot be made", async () => {
    await code.command("Scantling: New Ship");
    for (const step of ["1/3", "2/3", "3/3"]) await code.answer(step, "0.01");
    await code.notification("could not make this ship").waitFor();
  });
});
