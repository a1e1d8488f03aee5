import * as vscode from 'vscode';
import { runInSlices, type Work } from '../../common/work';
import { InputError, isError, refuse } from '../../design/problem';
import { readDesignFile } from '../../read/readDesigns';
import type { Substrate } from '../../design/substrates';
import { isTable } from '../../read/tables/read';
import { evaluateTable } from '../../formats/resultTable';
import type { Context } from '../context';
import { readText } from '../files';

function* evaluateText(
  text: string,
  catalogue: readonly Substrate[],
): Work<{ csv: string[]; badRows: number }> {
  const reading = readDesignFile({ text, kind: 'table', languageAt: () => undefined }, catalogue);
  let step = reading.next();
  // Reading is a small part of the whole, so it shows as no progress.
  for (; !step.done; step = reading.next()) yield 0;
  const file = step.value;
  if (file.problems.some(isError)) throw new InputError(file.problems.filter(isError));
  if (!isTable(file) || file.designs.length === 0)
    refuse('no-design', 'The table has no rows to evaluate. Put one design on each row under the header.');
  let badRows = 0;
  const csv = yield* evaluateTable(file, 'both', ({ evaluation }) => void (badRows += evaluation ? 0 : 1));
  return { csv, badRows };
}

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
export async function openEvaluatedTable({ settings }: Context, argument: unknown): Promise<void> {
  const uri = argument instanceof vscode.Uri ? argument : vscode.window.activeTextEditor?.document.uri;
  const text = await readText(uri ?? refuse('no-file', 'Open a CSV or TSV table first.'));
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: 'Evaluating the table',
    cancellable: true,
  };
  const result = await vscode.window.withProgress(options, (progress, token) => {
    let shown = 0;
    const onProgress = (share: number): void => {
      if (share - shown < 0.01) return;
      progress.report({ increment: 100 * (share - shown) });
      shown = share;
    };
    return runInSlices(evaluateText(text, settings.catalogue), {
      isCancelled: () => token.isCancellationRequested,
      onProgress,
    });
  });
  if (!result) return;
  await showNewDocument(result.csv);
  if (result.badRows > 0) {
    void vscode.window.showWarningMessage(
      `${result.badRows} of the rows gave no result. The last column says why.`,
    );
  }
}
