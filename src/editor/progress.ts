import * as vscode from 'vscode';
import { signalOf } from './workers';

/** Shows a notification with a bar and a Cancel button for as long as a job runs. */
export async function withCancellableProgress<T>(
  title: string,
  run: (signal: AbortSignal, onProgress: (share: number) => void) => Promise<T>,
): Promise<T> {
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, (progress, token) => {
    let shown = 0;
    return run(signalOf(token), (share) => {
      if (share - shown < 0.01) return;
      progress.report({ increment: 100 * (share - shown) });
      shown = share;
    });
  });
}
