import * as vscode from 'vscode';
import { annotationPairs } from '../../edit/annotation';
import { type Design, isSound, requireSound } from '../../design/design';
import { designOfForm, STARTING_FORM } from '../../design/form';
import { asComment } from '../../read/languages';
import { refuse } from '../../design/problem';
import { kindOfFile } from '../../read/recognise';
import type { Context } from '../context';
import { languageOf } from '../documents';

async function targetEditor(): Promise<vscode.TextEditor> {
  const { activeTextEditor, visibleTextEditors, showTextDocument } = vscode.window;
  if (activeTextEditor) return activeTextEditor;
  const visible = visibleTextEditors.find(({ viewColumn }) => viewColumn !== undefined);
  return showTextDocument(
    visible?.document ?? (await vscode.workspace.openTextDocument()),
    visible?.viewColumn,
  );
}

/** On a line of its own at the cursor, with a tab stop on each value. */
export async function insertAnnotation(design: Design): Promise<void> {
  const pairs = annotationPairs(requireSound(design));
  const editor = await targetEditor();
  const { document, selection } = editor;
  if (kindOfFile(document.uri.path) !== 'annotated') {
    refuse(
      'no-annotations',
      'This file is read whole and takes no annotations. Type the parameters into it, or open another file.',
    );
  }
  const [opening, closing] = asComment('@', languageOf(document)).split('@');
  const line = document.lineAt(selection.active.line);
  const snippet = new vscode.SnippetString().appendText(`${opening}@patchq`);
  for (const [key, value] of pairs) snippet.appendText(` ${key}=`).appendPlaceholder(value);
  snippet.appendText(closing).appendTabstop(0);
  if (!line.isEmptyOrWhitespace) snippet.appendText('\n');
  await editor.insertSnippet(
    snippet,
    new vscode.Position(line.lineNumber, line.firstNonWhitespaceCharacterIndex),
  );
}

export function insertRecentDesign({ settings, recent }: Context): Promise<void> {
  const design = recent.shown?.design;
  return insertAnnotation(
    design && isSound(design) ? design : designOfForm(STARTING_FORM, settings.catalogue),
  );
}
