import * as vscode from "vscode";
import { LanguageClient, type Position, type Range, State } from "vscode-languageclient/node";
import type { Colouring } from "./messages";
import { findProgram } from "./program";

export const SHIP_DOCUMENTS = [
  { language: "ship", scheme: "file" },
  { language: "ship", scheme: "untitled" },
];

export interface DrawingRequest {
  textDocument: { uri: string };
  position?: Position;
  section?: string;
  colourBy: Colouring;
  theme: "light" | "dark";
}

export interface Member {
  id: string;
  uri: string;
  range: Range;
}

export interface Drawing {
  section: string;
  sections: string[];
  svg: string;
  members: Member[];
}

export interface Report {
  /** The file at the root of the ship. */
  uri: string;
  html: string;
}

/** The running language server. */
export class Server {
  private client: LanguageClient | undefined;
  /** Starts and stops take turns, so that two quick restarts cannot leave two servers. */
  private turn = Promise.resolve();
  private readonly stateChanged = new vscode.EventEmitter<void>();
  readonly onDidChangeState = this.stateChanged.event;

  constructor(
    private readonly extensionPath: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  restart(): Promise<void> {
    void this.stop();
    return this.inTurn(() => this.start());
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      const client = this.client;
      this.client = undefined;
      if (client?.needsStop()) await client.dispose();
    });
  }

  drawing(request: DrawingRequest): Promise<Drawing | null> {
    return this.request("scantling/drawing", request);
  }

  report(document: vscode.Uri): Promise<Report | null> {
    return this.request("scantling/report", { textDocument: { uri: document.toString() } });
  }

  private async request<Answer>(method: string, parameters: object): Promise<Answer> {
    await this.turn;
    if (this.client?.state !== State.Running) {
      throw new Error('The server is not running. Press F1 and run "Scantling: Restart Server".');
    }
    return this.client.sendRequest(method, parameters);
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    // The client has already told the user of a failure to start.
    this.turn = this.turn.then(step).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.turn;
  }

  private async start(): Promise<void> {
    const command = await findProgram(this.extensionPath);
    if (!command) return;
    this.log.info(`Starting ${command}`);
    this.client = new LanguageClient(
      "scantling",
      "Scantling",
      { command, args: ["lsp"] },
      { documentSelector: SHIP_DOCUMENTS, outputChannel: this.log },
    );
    this.client.onDidChangeState(() => {
      this.stateChanged.fire();
    });
    await this.client.start();
  }
}
