import * as vscode from 'vscode';
import { completionAfter } from '../../design/completion';
import { kindOfFile } from '../../design/read';
import type { Context } from '../context';

export function registerCompletion({ settings }: Context): vscode.Disposable {
  const { Property, Unit, EnumMember } = vscode.CompletionItemKind;
  const provider: vscode.CompletionItemProvider = {
    provideCompletionItems(document, position) {
      const before = document.lineAt(position.line).text.slice(0, position.character);
      const completion = completionAfter(before, kindOfFile(document.uri.path), settings.catalogue);
      return completion?.suggestions.map(({ kind, label, text, detail }, rank) => {
        const item = new vscode.CompletionItem(
          { label, description: detail },
          { key: Property, unit: Unit, name: EnumMember }[kind],
        );
        const range = new vscode.Range(position.translate(0, -completion.typed), position);
        return Object.assign(item, { insertText: text, range, sortText: String(rank).padStart(3, '0') });
      });
    },
  };
  // Not on a space: Enter at the end of an annotation would then accept a key.
  return vscode.languages.registerCompletionItemProvider('*', provider, '=');
}
