import type { ExtensionContext } from 'vscode';
import { Gate } from './editor/gate';
import { registerCommands, registerLanguageFeatures, registerViews } from './editor/register';
import { once } from './common/memo';

export function activate(extension: ExtensionContext): void {
  const gate = new Gate();
  const load = once(async () => (await import('./editor/features')).createFeatures(extension, gate));
  extension.subscriptions.push(
    gate,
    registerLanguageFeatures(load, gate),
    registerCommands(load),
    registerViews(load),
  );
}
