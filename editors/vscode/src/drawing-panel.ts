import * as vscode from "vscode";
import { membersAtCursor, revealMember } from "./members";
import type { Colouring, FromPage, ToPage } from "./messages";
import { reasonOf } from "./program";
import { type Drawing, type DrawingRequest, type Server, SHIP_DOCUMENTS } from "./server";

/** Events that come within this time share one request. */
const GATHER_MS = 40;

export function isShip(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SHIP_DOCUMENTS, document) > 0;
}

function theme(): DrawingRequest["theme"] {
  const { kind } = vscode.window.activeColorTheme;
  return kind === vscode.ColorThemeKind.Dark || kind === vscode.ColorThemeKind.HighContrast ? "dark" : "light";
}

/** Keeps an open drawing in step with the text and the cursor. */
export class DrawingPanel implements vscode.Disposable {
  private section: string | undefined;
  private colouring: Colouring = "utilisation";
  private drawing: Drawing | null = null;
  /** Set when the cursor may have entered another section. */
  private cursorStrayed = false;
  private stale = false;
  private updating = false;
  private disposed = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly tab: vscode.WebviewPanel,
    private readonly server: Server,
    private document: vscode.TextDocument,
  ) {
    const redraw = () => {
      this.redraw();
    };
    // Any ship file may be included by the one that is drawn.
    const redrawIfShip = (changed: vscode.TextDocument) => {
      if (changed.languageId === "ship") this.redraw();
    };
    this.subscriptions = [
      tab.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
      server.onDidChangeState(redraw),
      vscode.window.onDidChangeActiveColorTheme(redraw),
      // Slow checks and changes on disk show only as new diagnostics.
      vscode.languages.onDidChangeDiagnostics(redraw),
      vscode.workspace.onDidCloseTextDocument(redrawIfShip),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        redrawIfShip(document);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor) this.followCursor(editor);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor) this.followCursor(textEditor);
      }),
    ];
  }

  /** With no `section`, shows the one at the cursor. */
  show(document: vscode.TextDocument, section: string | undefined): void {
    this.document = document;
    this.section = section;
    this.cursorStrayed = false;
    this.redraw();
  }

  dispose(): void {
    this.disposed = true;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private editor(): vscode.TextEditor | undefined {
    const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
    return editors.find((editor) => editor?.document === this.document);
  }

  private followCursor({ document }: vscode.TextEditor): void {
    if (!isShip(document)) return;
    const otherDocument = document !== this.document;
    this.document = document;
    const onMember = this.light();
    if (otherDocument || (!onMember && (this.drawing?.sections.length ?? 0) > 1)) {
      this.cursorStrayed = true;
      this.redraw();
    }
  }

  /** Tells whether the cursor is on a member of this drawing. */
  private light(): boolean {
    const members = membersAtCursor(this.drawing?.members ?? [], this.editor());
    this.post({ kind: "light", members: members.map(({ id }) => id) });
    return members.length > 0;
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.kind) {
      case "reveal": {
        const member = this.drawing?.members.find(({ id }) => id === message.member);
        if (member) await revealMember(member, this.tab.viewColumn);
        break;
      }
      case "section":
        this.show(this.document, message.section);
        break;
      case "colouring":
        this.colouring = message.colouring;
        this.redraw();
        break;
      case "ready":
        this.redraw();
    }
  }

  private redraw(): void {
    this.stale = true;
    if (!this.updating) void this.updateWhileStale();
  }

  /** One request at a time: fast typing cannot queue them up, nor an old answer overtake a new one. */
  private async updateWhileStale(): Promise<void> {
    this.updating = true;
    while (this.stale) {
      await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
      this.stale = false;
      // A hidden page is unloaded, and says "ready" when it is back.
      if (!this.disposed && this.tab.visible) await this.update();
    }
    this.updating = false;
  }

  private async update(): Promise<void> {
    const asked = this.section;
    let notice = this.document.isClosed ? "Open a .ship file to see its section." : "There is no section to draw.";
    try {
      this.drawing = this.document.isClosed ? null : await this.fetch();
    } catch (error) {
      // The last drawing is not kept: its colours would vouch for text that has changed.
      this.drawing = null;
      notice = reasonOf(error);
    }
    if (this.disposed || this.section !== asked) return;
    this.tab.title = this.drawing ? `Section ${this.drawing.section}` : "Section";
    if (this.drawing) {
      const { svg, section, sections } = this.drawing;
      this.section = section;
      this.post({ kind: "drawing", svg, section, sections, colouring: this.colouring });
      this.light();
    } else {
      this.post({ kind: "notice", text: notice });
    }
  }

  /** The section stays, even while a `let` far above it is edited, until the cursor is on a member of another. */
  private async fetch(): Promise<Drawing | null> {
    const request = { textDocument: { uri: this.document.uri.toString() }, colourBy: this.colouring, theme: theme() };
    const { section, cursorStrayed } = this;
    this.cursorStrayed = false;
    const editor = this.editor();
    const { line, character } = editor?.selection.active ?? { line: 0, character: 0 };
    const atCursor = () => this.server.drawing({ ...request, position: { line, character } });

    if (section === undefined) return atCursor();
    if (cursorStrayed) {
      const drawing = await atCursor();
      if (drawing && (drawing.section === section || membersAtCursor(drawing.members, editor).length > 0))
        return drawing;
    }
    const named = await this.server.drawing({ ...request, section });
    // The name is gone when the user has just changed it.
    return named?.section === section ? named : atCursor();
  }

  private post(message: ToPage): void {
    void this.tab.webview.postMessage(message);
  }
}
