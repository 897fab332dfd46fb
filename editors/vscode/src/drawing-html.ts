import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { COLOURINGS } from "./messages";

/** The drawing holds names from the user's file, so the page may load nothing but its own script and styles. */
export function drawingHtml(webview: vscode.Webview, assets: vscode.Uri): string {
  const nonce = randomUUID();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  const asset = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const colourings = Object.entries(COLOURINGS).map(([value, label]) => `<option value="${value}">${label}</option>`);
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="stylesheet" nonce="${nonce}" href="${asset("page.css")}">
    <title>Section</title>
  </head>
  <body>
    <header>
      <label for="section">Section</label>
      <select id="section"></select>
      <label for="colouring">Colour by</label>
      <select id="colouring">${colourings.join("")}</select>
      <button id="fit" title="Scroll to zoom, drag to move">Fit</button>
    </header>
    <p id="notice" role="status" hidden></p>
    <main id="sheet"></main>
    <script nonce="${nonce}" src="${asset("page.js")}"></script>
  </body>
</html>`;
}
