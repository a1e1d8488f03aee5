import * as vscode from 'vscode';
import { refuse } from '../../design/problem';
import { clipboardText } from '../../present/plainText';
import type { Evaluation } from '../../study/analyse';
import { asLink } from '../../webview/protocol';
import type { Context } from '../context';
import { findLinked } from '../links';

export async function copyResult(evaluation: Evaluation): Promise<void> {
  await vscode.env.clipboard.writeText(clipboardText(evaluation));
  vscode.window.setStatusBarMessage('Patch Q: result copied', 3000);
}

/** The hover's "Copy result" link calls this with the design's place in its file. */
export async function copyLinkedResult({ documents, analyses }: Context, argument: unknown): Promise<void> {
  const link = asLink(argument);
  const found = link && (await findLinked(documents, link));
  const design = found?.design ?? refuse('no-design', 'That design is no longer in its file.');
  await copyResult(await analyses.evaluate(design));
}
