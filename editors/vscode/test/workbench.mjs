// What a user does and sees in the VS Code window.
import { join } from "node:path";
import { after, before, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PATIENCE_MS, startVsCode } from "./code-server.mjs";

const RETRY_MS = 5000;

/** Gives the first truthy result of `probe`. */
export async function until(what, probe) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${what}`);
}

export class Workbench {
  async start(options) {
    Object.assign(this, await startVsCode(options));
  }

  /** Shares one window among the tests of a suite. Gives an `it` that leaves a picture of each failure. */
  forSuite(options) {
    before(() => this.start(options));
    after(() => this.stop?.());
    return (name, body) =>
      it(name, async () => {
        try {
          await body();
        } catch (error) {
          await this.page.screenshot({
            path: join(process.env.SCANTLING_FAILURES, `${name.replace(/\W+/g, "-")}.png`),
          });
          throw error;
        }
      });
  }

  /** Picks from the list at the top of the window; `>` leads to commands, and `:` to a line. */
  async pick(typed, label) {
    const input = this.page.locator(".quick-input-box input");
    const row = this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first();
    const attempt = { timeout: RETRY_MS };
    // The list lacks commands that are registered after it opens, and closes when anything takes the focus.
    await until(`"${label}" in the list`, async () => {
      try {
        await this.page.locator(".command-center-quick-pick").click(attempt);
        await input.fill(typed, attempt);
        await row.waitFor(attempt);
        return true;
      } catch {
        await this.page.keyboard.press("Escape");
        return false;
      }
    });
    await row.click();
  }

  async command(title) {
    await this.pick(`>${title}`, title);
  }

  async open(name) {
    await this.page.getByRole("treeitem", { name, exact: true }).dblclick();
    await this.activeTab(name).waitFor();
    await this.page.locator(".editor-group-container.active .view-line").first().waitFor();
  }

  async goTo(line, column = 1) {
    await this.pick(`:${line}:${column}`, `line ${line}`);
    await this.cursorInLine(line);
  }

  async cursorInLine(line) {
    await this.page.locator(".statusbar", { hasText: `Ln ${line},` }).waitFor();
  }

  async retypeNumber(line, column, number) {
    await this.goTo(line, column);
    await this.page.keyboard.press("Control+d");
    await this.page.keyboard.type(number);
  }

  async answer(title, text) {
    await this.page.locator(".quick-input-title", { hasText: title }).waitFor();
    await this.page.locator(".quick-input-box input").fill(text);
    await this.page.keyboard.press("Enter");
  }

  activeTab(name) {
    return this.page.locator(".editor-group-container.active .tab.active", { hasText: name });
  }

  notification(text) {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  /** The middle of a red underline in the cursor's line, if there is one. */
  errorAtCursor() {
    return this.page
      .locator(".editor-group-container.active .monaco-editor")
      .first()
      .evaluate((editor) => {
        const cursor = editor.querySelector(".cursor").getBoundingClientRect();
        return [...editor.querySelectorAll(".squiggly-error")]
          .map((underline) => underline.getBoundingClientRect())
          .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))
          .find(({ y }) => cursor.top < y && y < cursor.bottom);
      });
  }

  /** Points at the error in the cursor's line, and gives the hover once the server's part of it is in. */
  async hoverOverError() {
    const hover = this.page.locator(".monaco-hover:visible", { has: this.page.locator("a.code-link") });
    const checks = hover.locator(".markdown-hover", { hasText: /(plate|minimum)-thickness/ });
    // A lens that arrives late moves the line from under the pointer.
    await until("the hover of the error", async () => {
      await this.page.mouse.move(0, 0);
      const { x, y } = await until("the error", () => this.errorAtCursor());
      await this.page.mouse.move(x, y, { steps: 4 });
      return checks.waitFor({ timeout: RETRY_MS }).then(
        () => true,
        () => false,
      );
    });
    return hover;
  }

  get webview() {
    return this.page.frameLocator("iframe.webview[src*='scantling']").frameLocator("#active-frame");
  }

  member(id) {
    return this.webview.locator(`[data-member="${id}"]`).first();
  }

  /** A point of the window at which the member is uppermost; the middle of its box may be empty or covered. */
  async pointOn(id) {
    const inside = await until(`a visible part of ${id}`, () =>
      this.member(id).evaluate((member) => {
        for (const shape of member.querySelectorAll("path, line, polyline, polygon, rect")) {
          for (let percent = 20; percent < 100; percent++) {
            const along = shape.getPointAtLength((shape.getTotalLength() * percent) / 100);
            const { x, y } = along.matrixTransform(shape.getScreenCTM());
            const around = [-2, 0, 2].map((dx) => member.ownerDocument.elementFromPoint(x + dx, y));
            if (around.every((hit) => member.contains(hit))) return { x, y };
          }
        }
        return undefined;
      }),
    );
    const frame = await this.webview.locator("body").boundingBox();
    return { x: frame.x + inside.x, y: frame.y + inside.y };
  }

  async clickMember(id) {
    const { x, y } = await this.pointOn(id);
    await this.page.mouse.click(x, y);
  }
}
