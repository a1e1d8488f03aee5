import { EventEmitter, type ExtensionContext } from 'vscode';
import { once } from './common/memo';
import { Gate } from './editor/gate';
import { registerCommands, registerLanguageFeatures, registerViews } from './editor/register';

const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 0));

export function activate(extension: ExtensionContext): void {
  const gate = new Gate();
  const resultsChanged = new EventEmitter<void>();
  const load = once(async () => {
    // Loading, setting up and the first request each get a turn of their own, so that none holds the host for long.
    const { createFeatures } = await import('./editor/features');
    await nextTurn();
    const features = createFeatures(extension, gate, () => resultsChanged.fire());
    await nextTurn();
    return features;
  });
  extension.subscriptions.push(
    gate,
    resultsChanged,
    registerLanguageFeatures(load, gate, resultsChanged),
    registerCommands(load),
    registerViews(load),
  );
}
