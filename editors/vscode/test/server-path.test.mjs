import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "node:test";
import { STRAKE, THIN_TANKER } from "./ships.mjs";
import { until, Workbench } from "./workbench.mjs";

/** The real server, behind a script that notes each run. */
const NOTING_SERVER = `#!/bin/sh
echo "$1" >>"$(dirname "$0")/runs"
exec "$SCANTLING_BINARY" "$@"
`;

describe("the setting for the server's path", () => {
  const code = new Workbench();
  const it = code.forSuite({
    trusted: false,
    files: { "thin.ship": THIN_TANKER, "tools/noting": NOTING_SERVER, "tools/other": "#!/bin/sh\necho other 1.0\n" },
  });
  const runs = () => join(code.folder, "tools/runs");
  const starts = () => (existsSync(runs()) ? readFileSync(runs(), "utf8").split("lsp").length - 1 : 0);
  const setInFolder = (path) =>
    code.writeFile(".vscode/settings.json", JSON.stringify({ "scantling.server.path": path }));
  const errorShown = () => until("the error", () => code.errorAtCursor());

  it("is ignored in a folder that is not trusted", async () => {
    setInFolder(join(code.folder, "tools/noting"));
    await code.page.reload();
    await code.open("thin.ship");
    await code.goTo(STRAKE.line);
    await errorShown();
    assert.equal(existsSync(runs()), false);
  });

  it("takes effect once the folder is trusted", async () => {
    await code.command("Workspaces: Manage Workspace Trust");
    await code.page.getByRole("button", { name: "Trust", exact: true }).click();
    await until("the folder's server", () => starts() === 1);
    await code.page.getByRole("button", { name: /^Close Modal/ }).click();
  });

  it("is used again on restart", async () => {
    await code.open("thin.ship");
    await code.command("Scantling: Restart Server");
    await until("a second start", () => starts() === 2);
    await errorShown();
  });

  it("says what to do when the program is missing or is another", async () => {
    setInFolder("tools/absent");
    await code
      .notification(/absent was not found\. Correct the setting/)
      .getByRole("button", { name: "Open Settings" })
      .waitFor();
    await until("the findings to be withdrawn", async () => !(await code.errorAtCursor()));
    setInFolder("tools/other");
    await code.notification("is not Scantling").waitFor();
  });

  it("recovers when it is corrected, even with quotes around it", async () => {
    setInFolder('"tools/noting"');
    await until("a third start", () => starts() === 3);
    await errorShown();
  });
});
