import * as vscode from 'vscode';
import { refuse } from '../../design/problem';
import type { Context } from '../context';
import { readContent } from '../files';
import { withCancellableProgress } from '../progress';

async function showNewDocument([content, ...pieces]: readonly string[]): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ content, language: 'plaintext' });
  for (const piece of pieces) {
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(document.lineCount, 0), piece);
    if (!(await vscode.workspace.applyEdit(edit)))
      refuse(
        'changed',
        'The results were edited or closed before they were complete. Run the command again.',
      );
  }
  await vscode.window.showTextDocument(document);
}

/** The result opens as a new, unsaved document, so the original is never touched. */
export async function openEvaluatedTable({ settings, workers }: Context, argument: unknown): Promise<void> {
  const uri = argument instanceof vscode.Uri ? argument : vscode.window.activeTextEditor?.document.uri;
  const content = await readContent(uri ?? refuse('no-file', 'Open a CSV or TSV table first.'));
  const pieces: string[] = [];
  const result = await withCancellableProgress('Evaluating the table', (signal, showProgress) => {
    const onProgress = (share: number, parts: readonly string[]): void => {
      pieces.push(...parts);
      showProgress(share);
    };
    const request = { content, catalogue: settings.catalogueFor(uri) };
    return workers.slow.run('evaluateTable', request, { signal, onProgress });
  });
  if (!result) return;
  await showNewDocument(pieces);
  if (result.badRows > 0) {
    void vscode.window.showWarningMessage(
      `${result.badRows} of the rows gave no result. The last column says why.`,
    );
  }
}
