// How commands and views refer to a design in a file.
import * as vscode from 'vscode';
import type { PlacedDesign } from '../read/designFile';
import type { DesignLink } from '../webview/protocol';
import type { Documents } from './documents';
import type { Snapshot } from './snapshot';

export interface FoundDesign {
  readonly snapshot: Snapshot;
  readonly placed: PlacedDesign;
}

export const baseName = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

export const openDocument = (uri: string): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);

export function linkTo({ snapshot, placed }: FoundDesign): DesignLink {
  const { document, range } = snapshot.locate(placed.anchor);
  const { designs } = snapshot.file;
  return {
    uri: document.uri.toString(),
    name: placed.name,
    offset: document.offsetAt(range.start),
    ordinal: designs.indexOf(placed),
    count: designs.length,
  };
}

/** By its place, then by its name, then by its rank. `isMoved` says that the text at its place was deleted. */
export async function findLinked(
  documents: Documents,
  link: DesignLink,
  isMoved: boolean = false,
): Promise<FoundDesign | undefined> {
  const uri = vscode.Uri.parse(link.uri);
  const open = openDocument(link.uri);
  // Opening a closed untitled document would make a new, empty one.
  const document =
    open ??
    (uri.scheme === 'untitled'
      ? undefined
      : await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined));
  const snapshot = document && (await documents.read(document));
  if (!document || !snapshot) return undefined;
  const { designs } = snapshot.file;
  const position = document.positionAt(link.offset);
  const onLine = isMoved ? [] : snapshot.designsIn(document, new vscode.Range(position, position));
  const sameCount = designs.length === link.count;
  const placed =
    onLine.find(
      ({ name, anchor }) => name === link.name && anchor.start === snapshot.offsetOf(document, position),
    ) ??
    onLine.find(({ name }) => name === link.name) ??
    designs.find(({ name, kind }) => name !== null && name === link.name && kind !== 'row') ??
    (sameCount ? designs[link.ordinal] : undefined);
  return placed && { snapshot, placed };
}

export async function designAtCursor(
  documents: Documents,
  editor: vscode.TextEditor | undefined,
): Promise<FoundDesign | undefined> {
  const snapshot = editor && (await documents.read(editor.document));
  const placed = editor && snapshot?.designAt(editor.document, editor.selection.active);
  return snapshot && placed && { snapshot, placed };
}

/** The design at the cursor, or the file's only one. */
export async function designInEditor(documents: Documents): Promise<FoundDesign | undefined> {
  const editor = vscode.window.activeTextEditor;
  const snapshot = editor && (await documents.read(editor.document));
  return snapshot?.file.designs.length === 1
    ? { snapshot, placed: snapshot.file.designs[0] }
    : designAtCursor(documents, editor);
}
