// Writes the picture for the README, to the path that is given: a failing strake, its hover and the drawing.
import { STRAKE, tankerWithStrake } from "./ships.mjs";
import { Workbench } from "./workbench.mjs";

/** Thin enough to fail under pressure, yet a mistake that a designer could make. */
const thickness = String(Math.round(STRAKE.thickness * 0.55));

const code = new Workbench();
await code.start({
  files: { "tanker.ship": tankerWithStrake(thickness) },
  settings: { "editor.hover.above": false, "breadcrumbs.enabled": false },
  viewport: { width: 1500, height: 860 },
});
try {
  await code.open("tanker.ship");
  await code.command("Scantling: Show Section");
  await code.member(STRAKE.member).waitFor({ state: "attached" });
  await code.command("View: Toggle Primary Side Bar Visibility");
  await code.goTo(STRAKE.line, STRAKE.column);
  await code.drawing.locator(".halo").first().waitFor({ state: "attached" });
  // Leaves room for a long hover below the line.
  for (let line = 0; line < 12; line++) await code.page.keyboard.press("Control+ArrowDown");
  await (await code.hoverOverError()).getByText("Quick Fix...").waitFor();
  await code.page.screenshot({ path: process.argv[2], animations: "disabled" });
} finally {
  await code.stop();
}
