import * as vscode from 'vscode';
import { type Range, rangeAt, type TextEdit } from '../common/text';
import type { FileDesign } from '../jobs/documentQueries';
import type { DocumentContent } from '../jobs/openDocuments';
import type { DOCUMENT_JOBS, JobInput, JobOutput } from '../jobs/table';
import { cellIndexAt, cellStarts } from '../read/cells';
import type { WorkerClient } from '../worker/client';
import { unlessWorkerStops } from './workers';

type QueryName = keyof typeof DOCUMENT_JOBS;

let lastVersion = 0;

/** One version of a document, or of all the cells of a notebook. The worker reads it, and answers questions about it. */
export class Snapshot {
  private readonly version = ++lastVersion;
  /** Each document starts at one of these offsets in the joined text. */
  private readonly starts: readonly number[];
  /** The content was sent to the worker of this generation. A later worker needs it again. */
  private sentTo: number | undefined;

  constructor(
    readonly documents: readonly vscode.TextDocument[],
    private readonly content: DocumentContent,
    private readonly worker: WorkerClient,
    readonly isCurrent: () => boolean,
  ) {
    this.starts = cellStarts(content.parts);
  }

  get text(): string {
    return this.content.parts.map(({ text }) => text).join('\n');
  }

  private get key(): string {
    return this.documents[0].uri.toString();
  }

  /** There is no answer once the document has changed, since its offsets would be wrong. */
  async ask<Name extends QueryName>(
    name: Name,
    query: JobInput<Name>['query'],
    signal?: AbortSignal,
  ): Promise<JobOutput<Name> | undefined> {
    if (!this.isCurrent() || signal?.aborted) return undefined;
    const content = this.sentTo === this.worker.generation ? undefined : this.content;
    this.sentTo = this.worker.generation;
    const input = { document: { key: this.key, version: this.version, content }, query } as JobInput<Name>;
    const answer = await unlessWorkerStops(this.worker.run(name, input, { signal }));
    return this.isCurrent() ? answer : undefined;
  }

  release(): void {
    if (this.sentTo === this.worker.generation)
      void unlessWorkerStops(this.worker.run('closeDocument', { key: this.key, version: this.version }));
    this.sentTo = undefined;
  }

  offsetOf(document: vscode.TextDocument, position: vscode.Position): number {
    return this.starts[this.documents.indexOf(document)] + document.offsetAt(position);
  }

  /** Gives the offsets of the whole lines that a range touches. */
  linesOf(document: vscode.TextDocument, { start, end }: vscode.Range): Range {
    return {
      start: this.offsetOf(document, new vscode.Position(start.line, 0)),
      end: this.offsetOf(document, new vscode.Position(end.line, Number.MAX_SAFE_INTEGER)),
    };
  }

  locate({ start, end }: Range): { document: vscode.TextDocument; range: vscode.Range } {
    const index = cellIndexAt(this.starts, start);
    const document = this.documents[index];
    const positionAt = (offset: number): vscode.Position => document.positionAt(offset - this.starts[index]);
    return { document, range: new vscode.Range(positionAt(start), positionAt(end)) };
  }

  lineOf(anchor: Range): vscode.TextLine {
    const { document, range } = this.locate(rangeAt(anchor.start));
    return document.lineAt(range.start.line);
  }

  /** Finds the designs at the cursor, or else those elsewhere on its line. */
  async designsNear(
    document: vscode.TextDocument,
    position: vscode.Position,
    most: number,
  ): Promise<readonly FileDesign[]> {
    const line = document.lineAt(position.line);
    const marker = Math.max(line.text.search(/@patchq/i), line.firstNonWhitespaceCharacterIndex);
    const offsets = [position, position.with({ character: marker })].map((place) =>
      this.offsetOf(document, place),
    );
    return (await this.ask('designsAtOffsets', { offsets, most })) ?? [];
  }

  /** Joins the edits into one, which one undo takes back. */
  workspaceEdit(edits: readonly TextEdit[]): vscode.WorkspaceEdit {
    const workspaceEdit = new vscode.WorkspaceEdit();
    for (const edit of edits) {
      const { document, range } = this.locate(edit.range);
      workspaceEdit.replace(document.uri, range, edit.text);
    }
    return workspaceEdit;
  }
}
