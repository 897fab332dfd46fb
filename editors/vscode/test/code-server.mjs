// Starts VS Code (code-server in Chromium) with the packaged extension, in a folder and profile of its own.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { chromium } from "playwright-core";

/** Only stops a hung test; nothing is asserted about speed. */
export const PATIENCE_MS = 60_000;

const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "workbench.colorTheme": "Light Modern",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

const OFFLINE_BROWSER = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export function launchBrowser() {
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: OFFLINE_BROWSER });
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stdout.on("data", (chunk) => {
      const address = /HTTP server listening on (\S+)\s/.exec((log += chunk))?.[1];
      if (address) resolve(address);
    });
    server.on("exit", () => reject(new Error(`code-server stopped:\n${log}`)));
  });
}

export async function startVsCode({ files, settings = {}, trusted = true, viewport = { width: 1400, height: 800 } }) {
  const home = mkdtempSync(join(tmpdir(), "vscode-"));
  const folder = join(home, "hull 101");
  const writeFile = (name, text) => write(join(folder, name), text);
  for (const [name, text] of Object.entries(files)) writeFile(name, text);
  write(join(home, "data/User/settings.json"), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));

  const { CODE_SERVER_NODE, CODE_SERVER_ENTRY, SCANTLING_VSIX } = process.env;
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  const profile = [
    CODE_SERVER_ENTRY,
    "--user-data-dir",
    join(home, "data"),
    "--extensions-dir",
    join(home, "extensions"),
  ];
  execFileSync(CODE_SERVER_NODE, [...profile, "--install-extension", SCANTLING_VSIX], { env });

  // It has no password, so it listens on loopback alone.
  const flags = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"];
  flags.push("--disable-telemetry", "--disable-update-check", ...(trusted ? ["--disable-workspace-trust"] : []));
  // In a process group of its own, because stopping code-server alone can leave its extension host running.
  const server = spawn(CODE_SERVER_NODE, [...profile, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  const killGroup = () => {
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, "SIGKILL");
  };
  process.once("exit", killGroup);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  let browser;
  const stop = async () => {
    await browser?.close();
    killGroup();
    await exited;
  };
  try {
    const address = await addressOf(server);
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await page.getByRole("treeitem").first().waitFor();
    return { page, folder, writeFile, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
