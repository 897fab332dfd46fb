// Goes between a member of the drawing and its lines in the text.
import * as vscode from "vscode";
import type { Member } from "./server";

function isIn(member: Member, document: vscode.TextDocument): boolean {
  // Parsed first, as one Windows path has several spellings.
  return vscode.Uri.parse(member.uri).toString() === document.uri.toString();
}

export function membersAtCursor(members: Member[], editor: vscode.TextEditor | undefined): Member[] {
  if (!editor) return [];
  const { line } = editor.selection.active;
  return members.filter(
    (member) => member.range.start.line <= line && line <= member.range.end.line && isIn(member, editor.document),
  );
}

export async function revealMember(member: Member, drawingColumn: vscode.ViewColumn | undefined): Promise<void> {
  const { line, character } = member.range.start;
  const showing = vscode.window.visibleTextEditors.find((editor) => isIn(member, editor.document));
  const besideDrawing = drawingColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  await vscode.window.showTextDocument(vscode.Uri.parse(member.uri), {
    viewColumn: showing?.viewColumn ?? besideDrawing,
    selection: new vscode.Range(line, character, line, character),
  });
}
