// Finds and runs the `scantling` program.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

export const PATH_SETTING = "scantling.server.path";

const EXECUTABLE_SUFFIX = process.platform === "win32" ? ".exe" : "";
const TIMEOUT_MS = 30_000;

/** Gives what the program prints, or fails with its own complaint. */
export function run(program: string, args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { timeout: TIMEOUT_MS, windowsHide: true }, (error, stdout, stderr) => {
      if (error) reject(new Error(stderr.trim() || error.message));
      else resolve(stdout);
    });
  });
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Always an absolute path: Windows would look for a bare name in the open folder, trusted or not. */
function locate(setting: string): string | undefined {
  const written = setting.replace(/^~(?=[/\\])/, homedir);
  let candidates: string[];
  if (path.isAbsolute(written)) {
    candidates = [written];
  } else if (path.basename(written) === written) {
    const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
    candidates = folders.map((folder) => path.join(folder, written));
  } else {
    const folders = vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []) : [];
    candidates = folders.map((folder) => path.join(folder.uri.fsPath, written));
  }
  return candidates.flatMap((file) => [file + EXECUTABLE_SUFFIX, file]).find((file) => existsSync(file));
}

async function workingProgram(extensionPath: string): Promise<string> {
  // VS Code leaves out an untrusted folder's value: see `restrictedConfigurations` in package.json.
  const value = vscode.workspace.getConfiguration().get<unknown>(PATH_SETTING);
  // Windows' "Copy as path" adds quotes.
  const setting = typeof value === "string" ? value.trim().replace(/^"(.*)"$/, "$1") : "";
  const advice = setting
    ? `Correct the setting ${PATH_SETTING}, or clear it to use the program inside the extension.`
    : `Install the .vsix made for ${process.platform}-${process.arch}, or give the program's path in the settings.`;

  const wanted = setting || path.join(extensionPath, "server", "scantling");
  const program = locate(wanted);
  if (!program) throw new Error(`${wanted} was not found. ${advice}`);
  const version = await run(program, ["--version"]).catch((error: unknown) => {
    throw new Error(`${program} does not run (${reasonOf(error)}). ${advice}`);
  });
  if (!version.startsWith("scantling ")) throw new Error(`${program} is not Scantling. ${advice}`);
  return program;
}

/** If there is no working program, this tells the user what to do. */
export async function findProgram(extensionPath: string): Promise<string | undefined> {
  try {
    return await workingProgram(extensionPath);
  } catch (error) {
    void vscode.window
      .showErrorMessage(`Scantling cannot check your files: ${reasonOf(error)}`, "Open Settings")
      .then((choice) => choice && vscode.commands.executeCommand("workbench.action.openSettings", PATH_SETTING));
    return undefined;
  }
}
