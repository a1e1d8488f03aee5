import * as vscode from 'vscode';
import { InputError } from '../design/problem';

/** Notifications and input boxes turn [text](command:…) into a link and $(name) into an icon. This breaks both. */
export const withoutLinks = (text: string): string => text.replace(/([\]$])\(/g, '$1\u200b(');

export function showProblem(message: string): void {
  void vscode.window.showErrorMessage(withoutLinks(message));
}

/** Runs a job for the user, and shows bad input or a file that cannot be reached as a plain message. */
export async function reportingProblems<T>(job: () => Promise<T> | T): Promise<T | undefined> {
  try {
    return await job();
  } catch (thrown) {
    if (thrown instanceof vscode.CancellationError) return undefined;
    if (!(thrown instanceof InputError || thrown instanceof vscode.FileSystemError)) throw thrown;
    showProblem(thrown.message);
    return undefined;
  }
}
