import * as vscode from "vscode";
import { DrawingView } from "./drawing-view";
import { newShip } from "./new-ship";
import { PATH_SETTING } from "./program";
import { ReportView } from "./report-view";
import { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Scantling", { log: true });
  const server = new Server(context.extensionPath, log);
  const drawing = new DrawingView(context.extensionUri, server);
  const report = new ReportView(server);
  running = server;

  context.subscriptions.push(
    log,
    drawing,
    report,
    vscode.commands.registerCommand("scantling.newShip", () => newShip(context.extensionPath, "tanker")),
    vscode.commands.registerCommand("scantling.newBulkCarrier", () => newShip(context.extensionPath, "bulk-carrier")),
    vscode.commands.registerCommand("scantling.showSection", (uri?: unknown, section?: unknown) =>
      // A code lens passes two strings; a menu passes a Uri and details of its own.
      drawing.show(
        typeof uri === "string" ? vscode.Uri.parse(uri) : uri instanceof vscode.Uri ? uri : undefined,
        typeof section === "string" ? section : undefined,
      ),
    ),
    vscode.commands.registerCommand("scantling.showReport", (uri?: unknown) =>
      report.show(uri instanceof vscode.Uri ? uri : undefined),
    ),
    vscode.commands.registerCommand("scantling.saveReport", () => report.save()),
    vscode.commands.registerCommand("scantling.restartServer", () => server.restart()),
    // This also fires when trusting a folder brings its own setting into force.
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(PATH_SETTING)) await server.restart();
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
