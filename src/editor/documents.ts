import * as vscode from 'vscode';
import type { DocumentPart } from '../jobs/openDocuments';
import type { WorkerClient } from '../worker/client';
import type { Gate } from './gate';
import type { Settings } from './settings';
import { Snapshot } from './snapshot';

const CELL_SCHEME = 'vscode-notebook-cell';

/** A cell's path is that of its notebook, and says nothing of its language. */
const fileNameOf = ({ uri }: vscode.TextDocument): string => (uri.scheme === CELL_SCHEME ? '' : uri.path);

export function partOf(document: vscode.TextDocument): DocumentPart {
  return { text: document.getText(), fileName: fileNameOf(document), languageId: document.languageId };
}

/** Gives the document alone, or all the cells of its notebook. */
export function siblingsOf(document: vscode.TextDocument): vscode.TextDocument[] {
  const notebooks = document.uri.scheme === CELL_SCHEME ? vscode.workspace.notebookDocuments : [];
  const cells = notebooks.map((notebook) => notebook.getCells().map((cell) => cell.document));
  return cells.find((documents) => documents.includes(document)) ?? [document];
}

const signatureOf = (documents: readonly vscode.TextDocument[]): string =>
  documents.map(({ uri, version, languageId }) => `${uri.fragment} ${version} ${languageId}`).join();

/** Keeps one snapshot of each document's latest version, for every feature. */
export class Documents implements vscode.Disposable {
  private readonly snapshots = new Map<vscode.TextDocument, Snapshot>();
  private readonly listener = vscode.workspace.onDidCloseTextDocument((document) => this.forget(document));

  constructor(
    private readonly settings: Settings,
    private readonly gate: Gate,
    private readonly worker: WorkerClient,
  ) {}

  /** There is no snapshot of a document that cannot hold a design. */
  snapshotOf(document: vscode.TextDocument): Snapshot | undefined {
    const documents = siblingsOf(document);
    const known = this.snapshots.get(documents[0]);
    if (known?.isCurrent()) return known;
    if (!documents.some((each) => this.gate.mayHoldDesigns(each))) return void this.forget(documents[0]);
    const catalogue = this.settings.catalogueFor(document.uri);
    const signature = signatureOf(documents);
    const isCurrent = (): boolean =>
      signatureOf(siblingsOf(documents[0])) === signature &&
      this.settings.catalogueFor(document.uri) === catalogue;
    const snapshot = new Snapshot(
      documents,
      { parts: documents.map(partOf), catalogue },
      this.worker,
      isCurrent,
    );
    this.snapshots.set(documents[0], snapshot);
    return snapshot;
  }

  private forget(document: vscode.TextDocument): void {
    this.snapshots.get(document)?.release();
    this.snapshots.delete(document);
  }

  dispose(): void {
    this.listener.dispose();
  }
}
