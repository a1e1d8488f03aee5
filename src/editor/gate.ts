import * as vscode from 'vscode';
import { hasMarker, kindOfFile } from '../read/recognise';

/** Tells cheaply which documents cannot hold a design. After an edit to one, only the edited lines are looked at. */
export class Gate implements vscode.Disposable {
  private readonly unmarked = new WeakSet<vscode.TextDocument>();
  private readonly listener = vscode.workspace.onDidChangeTextDocument((event) => this.noteEdit(event));

  mayHoldDesigns(document: vscode.TextDocument): boolean {
    if (this.unmarked.has(document)) return false;
    if (kindOfFile(document.uri.path) !== 'annotated' || hasMarker(document.getText())) return true;
    this.unmarked.add(document);
    return false;
  }

  private noteEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !this.unmarked.has(document)) return;
    const [{ range, text }] = contentChanges;
    const edited = new vscode.Range(range.start.line, 0, range.start.line + text.split('\n').length, 0);
    if (contentChanges.length > 1 || hasMarker(document.getText(edited))) this.unmarked.delete(document);
  }

  dispose(): void {
    this.listener.dispose();
  }
}
