import { EventEmitter, type ExtensionContext } from 'vscode';
import { once } from './common/memo';
import { Gate } from './editor/gate';
import { registerCommands, registerLanguageFeatures, registerViews } from './editor/register';

export function activate(extension: ExtensionContext): void {
  const gate = new Gate();
  const resultsChanged = new EventEmitter<void>();
  const load = once(async () => {
    const { createFeatures } = await import('./editor/features');
    return createFeatures(extension, gate, () => resultsChanged.fire());
  });
  extension.subscriptions.push(
    gate,
    resultsChanged,
    registerLanguageFeatures(load, gate, resultsChanged),
    registerCommands(load),
    registerViews(load),
  );
}
