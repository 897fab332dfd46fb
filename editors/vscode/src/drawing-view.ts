import * as vscode from "vscode";
import { drawingHtml } from "./drawing-html";
import { DrawingPanel, isShip } from "./drawing-panel";
import type { Server } from "./server";

/** Opens the one drawing of the window, or brings it forward. */
export class DrawingView implements vscode.Disposable {
  private open: { tab: vscode.WebviewPanel; panel: DrawingPanel } | undefined;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: Server,
  ) {}

  async show(uri: vscode.Uri | undefined, section: string | undefined): Promise<void> {
    const document = uri ? await vscode.workspace.openTextDocument(uri) : vscode.window.activeTextEditor?.document;
    if (!document || !isShip(document)) {
      void vscode.window.showInformationMessage("Open a .ship file to see its section.");
      return;
    }
    if (this.open) {
      const { tab } = this.open;
      // A tab that shares the text's group would cover it.
      const covers = tab.viewColumn === vscode.window.activeTextEditor?.viewColumn;
      tab.reveal(covers ? vscode.ViewColumn.Beside : tab.viewColumn, true);
    } else {
      const tab = this.createTab();
      const panel = new DrawingPanel(tab, this.server, document);
      this.open = { tab, panel };
      tab.onDidDispose(() => {
        panel.dispose();
        this.open = undefined;
      });
    }
    this.open.panel.show(document, section);
  }

  dispose(): void {
    this.open?.tab.dispose();
  }

  private createTab(): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extensionUri, "out");
    const tab = vscode.window.createWebviewPanel(
      "scantling.section",
      "Section",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [assets] },
    );
    tab.webview.html = drawingHtml(tab.webview, assets);
    return tab;
  }
}
