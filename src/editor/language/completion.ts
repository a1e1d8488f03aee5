import * as vscode from 'vscode';
import { completionAfter } from '../../edit/completion';
import { kindOfFile } from '../../read/recognise';
import type { Context } from '../context';

export function completionProvider({ settings }: Context): vscode.CompletionItemProvider {
  const { Property, Unit, EnumMember } = vscode.CompletionItemKind;
  return {
    provideCompletionItems(document, position) {
      const before = document.lineAt(position.line).text.slice(0, position.character);
      const completion = completionAfter(
        before,
        kindOfFile(document.uri.path),
        settings.catalogueFor(document.uri),
      );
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
}
