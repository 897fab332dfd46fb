// Writes the picture for the README, to the path that is given: a failing strake, its hover and the drawing.
import { STRAKE, tankerWithStrake } from "./ships.mjs";
import { Workbench } from "./workbench.mjs";

/** Thin enough to fail under pressure, yet a mistake that a designer could make. */
const thickness = String(STRAKE.thickness - 1);

const code = new Workbench();
await code.start({
  files: { "tanker.ship": tankerWithStrake(thickness) },
  settings: { "editor.hover.above": false, "breadcrumbs.enabled": false, "workbench.activityBar.location": "hidden" },
  viewport: { width: 1700, height: 980 },
});
try {
  await code.open("tanker.ship");
  await code.command("Scantling: Show Section");
  await code.member(STRAKE.member).waitFor({ state: "attached" });
  await code.command("View: Toggle Primary Side Bar Visibility");
  await code.goTo(STRAKE.line, STRAKE.column);
  await code.webview.locator(".halo").first().waitFor({ state: "attached" });
  // Leaves room for a long hover below the line.
  for (let line = 0; line < 12; line++) await code.page.keyboard.press("Control+ArrowDown");
  const hover = await code.hoverOverError();
  await hover.getByText("Quick Fix...").waitFor();
  // Drags its lower edge down, to show the calculation.
  const { x, y, width, height } = await hover.boundingBox();
  await code.page.mouse.move(x + width / 2, y + height - 20, { steps: 4 });
  await code.page.mouse.move(x + width / 2, y + height, { steps: 4 });
  await code.page.mouse.down();
  await code.page.mouse.move(x + width / 2, y + height + 385, { steps: 8 });
  await code.page.mouse.up();
  await code.page.mouse.move(x + width - 40, y + height, { steps: 4 });
  await code.page.locator(".monaco-sash.hover").waitFor({ state: "detached" });
  await code.page.screenshot({ path: process.argv[2], animations: "disabled" });
} finally {
  await code.stop();
}
