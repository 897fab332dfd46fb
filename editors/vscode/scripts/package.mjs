// Builds a .vsix with the server inside. SCANTLING_BINARY names a server that is already built;
// if that is for another platform, name the platform with --target.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

const extension = resolve(import.meta.dirname, "..");
const repository = resolve(extension, "../..");
const thisPlatform = `${process.platform}-${process.arch}`;

/** npm changes folder before it runs a script, but a path is typed for the folder the user is in. */
const typedPath = (path) => resolve(process.env.INIT_CWD ?? ".", path);

function buildServer() {
  const flags = ["--release", "--locked", "--bin", "scantling", "--message-format=json-render-diagnostics"];
  const messages = execFileSync("cargo", ["build", ...flags], {
    cwd: repository,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
  return messages
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).executable)
    .findLast(Boolean);
}

const { values: options } = parseArgs({
  options: { target: { type: "string", default: thisPlatform }, out: { type: "string" } },
});
const prebuilt = process.env.SCANTLING_BINARY;
if (options.target !== thisPlatform && !prebuilt) {
  console.error(`Set SCANTLING_BINARY to a server built for ${options.target}.`);
  process.exit(2);
}
const server = prebuilt ? typedPath(prebuilt) : buildServer();

for (const folder of ["out", "server"]) {
  rmSync(join(extension, folder), { recursive: true, force: true });
  mkdirSync(join(extension, folder));
}
copyFileSync(server, join(extension, "server", options.target.startsWith("win32") ? "scantling.exe" : "scantling"));
copyFileSync(join(repository, "LICENSE"), join(extension, "LICENSE"));

const bundle = { absWorkingDir: extension, bundle: true, outdir: "out", target: "es2022" };
await build({ ...bundle, entryPoints: ["src/extension.ts"], platform: "node", external: ["vscode"] });
await build({ ...bundle, entryPoints: ["webview/page.ts", "webview/page.css"] });

await createVSIX({
  cwd: extension,
  target: options.target,
  packagePath: options.out ? typedPath(options.out) : join(extension, `scantling-${options.target}.vsix`),
  dependencies: false,
  allowMissingRepository: true,
});
