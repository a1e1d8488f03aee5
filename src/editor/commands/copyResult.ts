import * as vscode from 'vscode';
import { type Design, requireSound } from '../../design/design';
import { refuse } from '../../design/problem';
import { clipboardText } from '../../present/summary';
import { evaluate } from '../../study/evaluate';
import { asLink } from '../../webview/protocol';
import type { Context } from '../context';
import { findLinked } from '../links';

export async function copyResult(design: Design): Promise<void> {
  await vscode.env.clipboard.writeText(clipboardText(evaluate(requireSound(design))));
  vscode.window.setStatusBarMessage('Patch Q: result copied', 3000);
}

/** The hover's "Copy result" link calls this with the design's place in its file. */
export async function copyLinkedResult({ documents }: Context, argument: unknown): Promise<void> {
  const link = asLink(argument);
  const found = link && (await findLinked(documents, link));
  await copyResult(found?.placed.read() ?? refuse('no-design', 'That design is no longer in its file.'));
}
