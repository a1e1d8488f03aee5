import * as vscode from 'vscode';
import { hasMarker } from '../design/annotations/scan';
import { findLanguage, type Language } from '../design/languages';
import { type JoinedCells, joinCells } from '../design/notebook';
import { pace } from '../design/pacing';
import { kindOfFile, readDesignFile } from '../design/read';
import type { Settings } from './settings';
import { Snapshot } from './snapshot';

const CELL_SCHEME = 'vscode-notebook-cell';

export function languageOf({ uri, languageId }: vscode.TextDocument): Language | undefined {
  // A cell's path is that of its notebook.
  return findLanguage(uri.scheme === CELL_SCHEME ? '' : uri.path, languageId);
}

/** The document alone, or all the cells of its notebook. */
export function siblingsOf(document: vscode.TextDocument): vscode.TextDocument[] {
  const notebooks = document.uri.scheme === CELL_SCHEME ? vscode.workspace.notebookDocuments : [];
  const cells = notebooks.map((notebook) => notebook.getCells().map((cell) => cell.document));
  return cells.find((documents) => documents.includes(document)) ?? [document];
}

function contentOf(documents: readonly vscode.TextDocument[]): JoinedCells {
  if (documents.length > 1)
    return joinCells(documents.map((cell) => ({ text: cell.getText(), language: languageOf(cell) })));
  const [document] = documents;
  const language = languageOf(document);
  return {
    text: document.getText(),
    kind: kindOfFile(document.uri.path),
    languageAt: () => language,
    starts: [0],
  };
}

const signatureOf = (documents: readonly vscode.TextDocument[]): string =>
  documents.map(({ uri, version, languageId }) => `${uri.fragment} ${version} ${languageId}`).join();

/** Reads each version of a document once, for every feature. */
export class Documents implements vscode.Disposable {
  private snapshots = new WeakMap<
    vscode.TextDocument,
    { signature: string; snapshot: Promise<Snapshot | undefined> }
  >();
  /** Documents known to have no marker. After an edit only the edited lines are looked at. */
  private readonly unmarked = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly settings: Settings) {
    this.subscriptions = vscode.Disposable.from(
      settings.onDidChange(() => (this.snapshots = new WeakMap())),
      vscode.workspace.onDidChangeTextDocument((event) => this.noteEdit(event)),
    );
  }

  private noteEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !this.unmarked.has(document)) return;
    const [{ range, text }] = contentChanges;
    const edited = new vscode.Range(range.start.line, 0, range.start.line + text.split('\n').length, 0);
    if (contentChanges.length > 1 || hasMarker(document.getText(edited))) this.unmarked.delete(document);
  }

  private mayHoldDesigns(document: vscode.TextDocument): boolean {
    if (this.unmarked.has(document)) return false;
    if (kindOfFile(document.uri.path) !== 'annotated' || hasMarker(document.getText())) return true;
    this.unmarked.add(document);
    return false;
  }

  /** Undefined where the document has nothing to read, or changed while it was being read. */
  async read(document: vscode.TextDocument): Promise<Snapshot | undefined> {
    const documents = siblingsOf(document);
    const signature = signatureOf(documents);
    const known = this.snapshots.get(documents[0]);
    if (known?.signature === signature) return known.snapshot;
    if (!documents.some((each) => this.mayHoldDesigns(each))) return undefined;
    const content = contentOf(documents);
    const isCancelled = (): boolean => signatureOf(documents) !== signature;
    const snapshot = pace(readDesignFile(content, this.settings.catalogue), { isCancelled }).then(
      (file) => file && new Snapshot(file, content.text, documents, content.starts),
    );
    this.snapshots.set(documents[0], { signature, snapshot });
    return snapshot;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
