import * as path from "node:path";
import * as vscode from "vscode";
import { isShip } from "./drawing-panel";
import { reasonOf } from "./program";
import type { Report, Server } from "./server";

/** Shows the calculation report in a tab, as it stood when it was asked for, and saves it. */
export class ReportView implements vscode.Disposable {
  private open: { tab: vscode.WebviewPanel; report: Report } | undefined;

  constructor(private readonly server: Server) {}

  async show(uri: vscode.Uri | undefined): Promise<void> {
    const report = await this.make(uri);
    if (!report) return;
    const tab = this.open?.tab ?? this.createTab();
    this.open = { tab, report };
    tab.title = `Report on ${path.posix.basename(vscode.Uri.parse(report.uri).path)}`;
    tab.webview.html = report.html;
    tab.reveal();
  }

  /** A tab cannot print, so the saved page is offered to the browser. */
  async save(): Promise<void> {
    const report = this.open?.tab.active ? this.open.report : await this.make(undefined);
    if (!report) return;
    const ship = vscode.Uri.parse(report.uri);
    const beside = ship.with({ path: ship.path.replace(/(\.ship)?$/i, ".html") });
    const target = await vscode.window.showSaveDialog({
      title: "Save Report",
      filters: { "Web page": ["html"] },
      ...(ship.scheme === "file" && { defaultUri: beside }),
    });
    if (!target) return;
    try {
      if (/\.ship$/i.test(target.path))
        throw new Error("a .ship file describes a ship; choose a name that ends in .html");
      await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(report.html));
    } catch (error) {
      void vscode.window.showErrorMessage(`Scantling could not save the report: ${reasonOf(error)}`);
      return;
    }
    const saved = `Saved ${path.posix.basename(target.path)}. Print it from a browser.`;
    // The browser cannot reach the files of a remote machine.
    const choices = vscode.env.remoteName ? [] : ["Open in Browser"];
    void vscode.window
      .showInformationMessage(saved, ...choices)
      .then((choice) => choice !== undefined && vscode.env.openExternal(target));
  }

  dispose(): void {
    this.open?.tab.dispose();
  }

  /** If there is none, this tells the user why. */
  private async make(uri: vscode.Uri | undefined): Promise<Report | undefined> {
    const document = uri ? await vscode.workspace.openTextDocument(uri) : vscode.window.activeTextEditor?.document;
    if (!document || !isShip(document)) {
      void vscode.window.showInformationMessage("Open a .ship file to see its report.");
      return undefined;
    }
    try {
      const progress = { location: vscode.ProgressLocation.Window, title: "Making the report" };
      const report = await vscode.window.withProgress(progress, () => this.server.report(document.uri));
      if (report) return report;
      void vscode.window.showInformationMessage("This file is not part of a ship, so it has no report.");
    } catch (error) {
      void vscode.window.showErrorMessage(`Scantling could not make the report: ${reasonOf(error)}`);
    }
    return undefined;
  }

  private createTab(): vscode.WebviewPanel {
    // The page brings a content policy of its own, which admits only its script.
    const tab = vscode.window.createWebviewPanel("scantling.report", "Report", vscode.ViewColumn.Active, {
      enableScripts: true,
      enableForms: false,
      enableFindWidget: true,
      retainContextWhenHidden: true,
      localResourceRoots: [],
    });
    tab.onDidDispose(() => {
      this.open = undefined;
    });
    return tab;
  }
}
