import * as vscode from "vscode";
import { findProgram, reasonOf, run } from "./program";

type Kind = "tanker" | "bulk-carrier";

const DIMENSIONS = [
  { flag: "--length", prompt: "Rule length in m", usual: "174" },
  { flag: "--breadth", prompt: "Moulded breadth in m", usual: "32.2" },
  { flag: "--depth", prompt: "Moulded depth in m", usual: "19" },
];

/** Accepts a decimal comma and a written `m`. */
function metres(typed: string): string | undefined {
  const number = /^\s*(\d+(?:[.,]\d+)?)\s*m?\s*$/.exec(typed)?.[1]?.replace(",", ".");
  return Number(number) > 0 ? number : undefined;
}

async function askDimensions(kind: Kind): Promise<string[] | undefined> {
  const args = [];
  for (const [index, { flag, prompt, usual }] of DIMENSIONS.entries()) {
    const typed = await vscode.window.showInputBox({
      title: `New ${kind.replace("-", " ")} (${String(index + 1)}/${String(DIMENSIONS.length)})`,
      prompt,
      value: usual,
      ignoreFocusOut: true,
      validateInput: (text) => (metres(text) ? undefined : `Give a number of metres, such as ${usual}.`),
    });
    const value = typed && metres(typed);
    if (!value) return undefined;
    args.push(flag, value);
  }
  return args;
}

export async function newShip(extensionPath: string, kind: Kind): Promise<void> {
  const program = await findProgram(extensionPath);
  const dimensions = program && (await askDimensions(kind));
  if (!dimensions) return;
  let content;
  try {
    content = await run(program, ["new", kind, ...dimensions]);
  } catch (error) {
    void vscode.window.showErrorMessage(`Scantling could not make this ship: ${reasonOf(error)}`);
    return;
  }
  const document = await vscode.workspace.openTextDocument({ language: "ship", content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  await vscode.commands.executeCommand("scantling.showSection", document.uri);
}
