import * as vscode from 'vscode';
import { catalogueWith } from '../design/customSubstrates';
import type { Substrate } from '../design/substrates';
import { showProblem } from './messages';

export type InlineResults = 'codeLens' | 'inlayHint' | 'off';

export class Settings implements vscode.Disposable {
  private cached: readonly Substrate[] | undefined;
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly listener = vscode.workspace.onDidChangeConfiguration((event) => {
    if (!event.affectsConfiguration('patchq')) return;
    this.cached = undefined;
    this.changed.fire();
  });

  /** The catalogue lists the user's substrates first, then the stock ones. */
  get catalogue(): readonly Substrate[] {
    if (this.cached) return this.cached;
    const { catalogue, problems } = catalogueWith(
      vscode.workspace.getConfiguration('patchq').get('substrates', []),
    );
    if (problems.length > 0) showProblem(`Setting patchq.substrates: ${problems[0].message}`);
    return (this.cached = catalogue);
  }

  get inlineResults(): InlineResults {
    return vscode.workspace.getConfiguration('patchq').get('inlineResults', 'codeLens');
  }

  dispose(): void {
    this.listener.dispose();
    this.changed.dispose();
  }
}
