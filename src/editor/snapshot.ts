import * as vscode from 'vscode';
import { countBelow, type Range, rangeAt, type TextEdit } from '../common/text';
import { type DesignFile, designsAt, type PlacedDesign } from '../read/designFile';
import { cellIndexAt } from '../read/notebook';

/** The designs of one version of a document, or of all the cells of a notebook, and where they stand. */
export class Snapshot {
  constructor(
    readonly file: DesignFile,
    readonly text: string,
    readonly documents: readonly vscode.TextDocument[],
    /** Where each document starts in the text. */
    private readonly starts: readonly number[],
  ) {}

  offsetOf(document: vscode.TextDocument, position: vscode.Position): number {
    return this.starts[this.documents.indexOf(document)] + document.offsetAt(position);
  }

  locate({ start, end }: Range): { document: vscode.TextDocument; range: vscode.Range } {
    const index = cellIndexAt(this.starts, start);
    const document = this.documents[index];
    const positionAt = (offset: number): vscode.Position => document.positionAt(offset - this.starts[index]);
    return { document, range: new vscode.Range(positionAt(start), positionAt(end)) };
  }

  /** The designs that start on the lines of `range`. */
  designsIn(document: vscode.TextDocument, range: vscode.Range): PlacedDesign[] {
    const { designs } = this.file;
    const from = this.offsetOf(document, new vscode.Position(range.start.line, 0));
    const to = this.offsetOf(document, new vscode.Position(range.end.line, Number.MAX_SAFE_INTEGER));
    const countBefore = (offset: number): number => countBelow(designs, offset, ({ anchor }) => anchor.start);
    return designs.slice(countBefore(from), countBefore(to + 1));
  }

  /** The design at the cursor, or else elsewhere on its line. */
  designAt(document: vscode.TextDocument, position: vscode.Position): PlacedDesign | undefined {
    const line = document.lineAt(position.line);
    const marker = Math.max(line.text.search(/@patchq/i), line.firstNonWhitespaceCharacterIndex);
    const at = (place: vscode.Position): PlacedDesign | undefined =>
      designsAt(this.file, this.offsetOf(document, place), 1)[0];
    return at(position) ?? at(position.with({ character: marker }));
  }

  lineOf(placed: PlacedDesign): vscode.TextLine {
    const { document, range } = this.locate(rangeAt(placed.anchor.start));
    return document.lineAt(range.start.line);
  }

  /** One edit, which one undo takes back. */
  workspaceEdit(edits: readonly TextEdit[]): vscode.WorkspaceEdit {
    const workspaceEdit = new vscode.WorkspaceEdit();
    for (const edit of edits) {
      const { document, range } = this.locate(edit.range);
      workspaceEdit.replace(document.uri, range, edit.text);
    }
    return workspaceEdit;
  }
}
