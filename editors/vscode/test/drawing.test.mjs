import assert from "node:assert/strict";
import { describe } from "node:test";
import { SECTION, STRAKE, TANKER } from "./ships.mjs";
import { until, Workbench } from "./workbench.mjs";

const STRAKE_LINE_IN_SECTION = STRAKE.line - SECTION.line + 1;

describe("the drawing", () => {
  const code = new Workbench();
  const it = code.forSuite({
    files: {
      "one.ship": TANKER,
      "two.ship": `${TANKER}\n${SECTION.text.replace(SECTION.name, "forward")}\n`,
      "whole.ship": TANKER.replace(SECTION.text, 'include "part.ship"'),
      "part.ship": SECTION.text.replace(SECTION.name, "included"),
      "empty.ship": "# Nothing yet.\n",
    },
  });
  const picture = () => code.webview.locator("#sheet > svg");
  const halos = () =>
    code.webview.locator(".halo").evaluateAll((all) => [...new Set(all.map((halo) => halo.dataset.haloOf))]);
  const sectionShown = (name) => code.member(`${name}/bottom/A`).waitFor({ state: "attached" });

  async function expectRedraw(change) {
    const markup = () => picture().innerHTML();
    const before = await markup();
    await change();
    await until("a new drawing", async () => (await markup()) !== before);
  }

  it("opens beside the text from a code lens", async () => {
    await code.open("one.ship");
    await code.goTo(SECTION.line);
    await code.page.locator(".codelens-decoration a").first().click();
    await sectionShown(SECTION.name);
    assert.equal(await code.page.locator(".editor-group-container").count(), 2);
    await code.activeTab("one.ship").waitFor();
  });

  it("goes to the line of a clicked member", async () => {
    await code.clickMember(STRAKE.member);
    await code.cursorInLine(STRAKE.line);
  });

  it("lights the member at the cursor, or every stiffener of its row", async () => {
    await code.goTo(1);
    await until("no light", async () => (await halos()).length === 0);
    await code.goTo(STRAKE.line);
    await until("the strake's light", async () => (await halos()).join() === STRAKE.member);
    await code.goTo(
      TANKER.split("\n").findIndex((line, index) => index >= STRAKE.line && /^\s*stiffeners .*every/.test(line)) + 1,
    );
    await until("the row's light", async () => (await halos()).length > 1);
  });

  it("follows an unsaved edit", async () => {
    const before = await code.member(STRAKE.member).innerHTML();
    await code.retypeNumber(STRAKE.line, STRAKE.column, "6");
    await until("the new strake", async () => (await code.member(STRAKE.member).innerHTML()) !== before);
    await until("the error", () => code.errorAtCursor());
    await code.goTo(1);
    await until("no light", async () => (await halos()).length === 0);
  });

  it("changes its colouring", async () => {
    await expectRedraw(() => code.webview.getByLabel("Colour by").selectOption("thickness"));
  });

  it("follows the theme", async () => {
    await expectRedraw(() => code.command("Preferences: Toggle between Light/Dark Themes"));
  });

  it("zooms at the pointer, pans, and fits again", async () => {
    const box = () => picture().boundingBox();
    const fitted = await box();
    const { x, y } = await code.pointOn(STRAKE.member);
    await code.page.mouse.move(x, y);
    await code.page.mouse.wheel(0, -600);
    await until("the zoom", async () => (await box()).width > 2 * fitted.width);
    const zoomed = await box();

    await code.page.mouse.down();
    await code.page.mouse.move(x - 40, y, { steps: 4 });
    await code.page.mouse.up();
    assert.equal(Math.round((await box()).x - zoomed.x), -40);
    assert.deepEqual(await halos(), [], "a drag is not a click");
    await code.page.mouse.click(x - 40, y);
    await code.cursorInLine(STRAKE.line);

    await code.webview.getByRole("button", { name: "Fit" }).click();
    assert.deepEqual(await box(), fitted);
  });

  it("runs no script that is not its own", async () => {
    const ran = await picture().evaluate((svg) => {
      svg.setAttribute("onclick", "this.dataset.ran = 'yes'");
      svg.dispatchEvent(new Event("click"));
      svg.removeAttribute("onclick");
      return "ran" in svg.dataset;
    });
    assert.equal(ran, false);
  });

  it("shows the section that is chosen, or that the cursor enters", async () => {
    await code.open("two.ship");
    await code.webview.getByLabel("Section", { exact: true }).selectOption("forward");
    await sectionShown("forward");
    await code.open("two.ship");
    await code.goTo(STRAKE.line);
    await sectionShown(SECTION.name);
  });

  it("leads into an included file", async () => {
    await code.open("whole.ship");
    await code.clickMember("included/bottom/A");
    await code.activeTab("part.ship").waitFor();
    await code.cursorInLine(STRAKE_LINE_IN_SECTION);
    await until("the strake's light", async () => (await halos()).join() === "included/bottom/A");
  });

  it("says when there is nothing to draw", async () => {
    await code.open("empty.ship");
    await code.webview.getByText("There is no section to draw.").waitFor();
    assert.equal(await picture().isVisible(), false);
  });

  it("opens again from the command after it was closed", async () => {
    await code.page.locator(".tab", { hasText: "Section" }).click({ button: "middle" });
    await code.page.locator("iframe.webview").waitFor({ state: "detached" });
    await code.open("one.ship");
    await code.command("Scantling: Show Section");
    await sectionShown(SECTION.name);
  });
});
