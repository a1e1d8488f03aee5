import * as vscode from 'vscode';
import { refuse } from '../design/problem';
import { checkFileSize } from '../read/limits';
import { baseName, openDocument } from './links';
import { withoutLinks } from './messages';

/** Gives the editor's text, which is in the encoding that the user chose. A worker decodes a closed or garbled file. */
export async function readContent(uri: vscode.Uri): Promise<string | Uint8Array> {
  const open = openDocument(uri.toString());
  if (open && (open.isDirty || open.isUntitled || !/[\uFFFD\0]/.test(open.getText()))) return open.getText();
  const { size } = await vscode.workspace.fs
    .stat(uri)
    .then(undefined, () =>
      refuse('file-error', `Cannot read ${baseName(uri)}. It may have been moved; open it again.`),
    );
  checkFileSize(size);
  return vscode.workspace.fs.readFile(uri);
}

/** Asks where to save. The dialog itself asks before it overwrites. */
export async function saveAs(fileName: string, text: string, remark: string = '.'): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const extension = fileName.slice(fileName.lastIndexOf('.') + 1);
  const uri = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, fileName),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  if (!uri) return;
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  void vscode.window
    .showInformationMessage(withoutLinks(`Saved ${baseName(uri)}${remark}`), 'Open')
    .then((choice) => choice && vscode.commands.executeCommand('vscode.open', uri));
}

export async function pickTraceFile(): Promise<vscode.Uri | undefined> {
  const extensions = ['s1p', 's2p', 'ts', 'csv', 'tsv', 'txt', 'dat', 'prn', 'tab'];
  const filters = {
    'Touchstone and tables': [...extensions, ...extensions.map((each) => each.toUpperCase())],
    'All files': ['*'],
  };
  return (
    await vscode.window.showOpenDialog({
      title: 'Measure Q from S11',
      filters,
      defaultUri: vscode.workspace.workspaceFolders?.[0]?.uri,
    })
  )?.[0];
}
