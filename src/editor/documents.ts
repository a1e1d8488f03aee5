import * as vscode from 'vscode';
import { runInSlices } from '../common/work';
import { findLanguage, type Language } from '../read/languages';
import { joinCells, type JoinedCells } from '../read/notebook';
import { readDesignFile } from '../read/readDesigns';
import { kindOfFile } from '../read/recognise';
import type { Gate } from './gate';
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
  private readonly listener: vscode.Disposable;

  constructor(
    private readonly settings: Settings,
    private readonly gate: Gate,
  ) {
    this.listener = settings.onDidChange(() => (this.snapshots = new WeakMap()));
  }

  /** Undefined where the document has nothing to read, or changed while it was being read. */
  async read(document: vscode.TextDocument): Promise<Snapshot | undefined> {
    const documents = siblingsOf(document);
    const signature = signatureOf(documents);
    const known = this.snapshots.get(documents[0]);
    if (known?.signature === signature) return known.snapshot;
    if (!documents.some((each) => this.gate.mayHoldDesigns(each))) return undefined;
    const content = contentOf(documents);
    const isCancelled = (): boolean => signatureOf(documents) !== signature;
    const snapshot = runInSlices(readDesignFile(content, this.settings.catalogue), { isCancelled }).then(
      (file) => file && new Snapshot(file, content.text, documents, content.starts),
    );
    this.snapshots.set(documents[0], { signature, snapshot });
    return snapshot;
  }

  dispose(): void {
    this.listener.dispose();
  }
}
