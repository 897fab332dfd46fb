// The HTML report by itself, as a local file in Chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "../code-server.mjs";
import { SECTION, STRAKE, THIN_TANKER } from "../ships.mjs";

/** 210 mm less the margins, in CSS pixels. */
const PRINTED_WIDTH = 695;
const MARKUP = "</style></title><img src=a.png onerror=alert(1)><script>alert(2)</script>{{ 1 + 1 }}&amp;";

const WITH_MARKUP = THIN_TANKER.replace(/^ship "[^"]*"/m, `ship "${MARKUP}"`)
  .replace(`section ${SECTION.name} {`, `section "${MARKUP.replaceAll("/", "")}" {`)
  .replace(/^ *panel bottom \{/m, `$&\n allow "minimum-thickness", because "${MARKUP}"`);

describe("the report's page", () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  /** `events` gathers every request, dialog and error of the page. */
  async function opened(ship, options = {}) {
    const folder = mkdtempSync(join(tmpdir(), "report-"));
    writeFileSync(join(folder, "a.ship"), ship);
    execFileSync(process.env.SCANTLING_BINARY, ["report", "a.ship", "-o", "a.html"], { cwd: folder });
    const [page, events, url] = [await browser.newPage(options), [], pathToFileURL(join(folder, "a.html")).href];
    page.on("request", (request) => request.url() === url || events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", (error) => events.push(error.message));
    page.on("dialog", (dialog) => events.push(dialog.message()) && dialog.dismiss());
    await page.goto(url);
    return { page, events };
  }

  it("sorts by utilisation, worst first and then the other way, and keeps every row", async () => {
    const { page, events } = await opened(THIN_TANKER);
    const table = page.locator("#section-1 table.checks");
    const column = (number) => table.locator(`td:nth-child(${number})`).allTextContents();
    const utilisations = async () => (await column(6)).map(Number);
    const rising = (await utilisations()).toSorted((a, b) => a - b);
    assert.notDeepEqual(await utilisations(), rising);

    await table.getByRole("button", { name: "Util." }).click();
    assert.deepEqual(await utilisations(), rising.toReversed());
    assert.ok(STRAKE.member.endsWith((await column(1))[0]));
    await page.keyboard.press("Enter");
    assert.deepEqual(await utilisations(), rising);
    await table.getByRole("button", { name: "Status" }).click();
    assert.match((await column(7))[0], /^FAIL/);
    assert.deepEqual(events, []);
  });

  it("leads from a check to its calculation, and has a target for every link", async () => {
    const { page } = await opened(THIN_TANKER);
    const link = page.getByRole("link", { name: "show" }).first();
    const calculation = page.locator(await link.getAttribute("href"));
    assert.equal(await calculation.locator(".conclusion").isVisible(), false);
    await link.click();
    assert.equal(await calculation.locator(".conclusion").isVisible(), true);
    const dangling = await page
      .locator("a")
      .evaluateAll((links) => links.filter((own) => !own.ownerDocument.querySelector(own.getAttribute("href"))).length);
    assert.equal(dangling, 0);
  });

  it("asks for nothing else, and shows the user's markup as text", async () => {
    const { page, events } = await opened(WITH_MARKUP);
    assert.equal(await page.locator("h1").textContent(), MARKUP);
    assert.equal(await page.title(), `${MARKUP}: calculation report`);
    assert.equal(await page.locator("#section-1 h2").textContent(), `Section ${MARKUP.replaceAll("/", "")}`);
    assert.ok((await page.locator("#waivers td").allTextContents()).includes(MARKUP));
    assert.equal(await page.locator("script").count(), 1);
    assert.equal(await page.locator("img, link, iframe, [src], [onerror]").count(), 0);
    assert.deepEqual(events, []);
  });

  it("fits the width of A4, and prints its calculations with no script", async () => {
    const viewport = { width: PRINTED_WIDTH, height: 1000 };
    const { page } = await opened(THIN_TANKER, { viewport, javaScriptEnabled: false });
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator("html").evaluate((root) => root.scrollWidth), PRINTED_WIDTH);
    assert.ok((await page.locator(".steps:visible").count()) > 10);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    assert.match(pdf, /\/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/);
  });

  for (const name of ["vlcc", "capesize", "handymax"]) {
    it(`fits the width of A4 with ${name}.ship`, async () => {
      const ship = readFileSync(new URL(`../../../../examples/${name}.ship`, import.meta.url), "utf8");
      const { page } = await opened(ship, { viewport: { width: PRINTED_WIDTH, height: 1000 } });
      await page.emulateMedia({ media: "print" });
      assert.equal(await page.locator("html").evaluate((root) => root.scrollWidth), PRINTED_WIDTH);
    });
  }
});
