// A one-line result on each design. VS Code asks only for those in view, so only those are solved.
import * as vscode from 'vscode';
import { isSound } from '../../design/design';
import { isError } from '../../design/problem';
import { analyseCached } from '../../study/analyse';
import { mapWork, runInSlices } from '../../common/work';
import { oneLine } from '../../present/summary';
import type { Context } from '../context';
import { type FoundDesign, linkTo } from '../links';
import { withoutLinks } from '../messages';
import type { InlineResults } from '../settings';
import type { Snapshot } from '../snapshot';

/** Each lens takes a line of its own, which would tear a table or a long list apart. */
const MOST_LENSES = 500;

class ResultLens extends vscode.CodeLens {
  constructor(readonly found: FoundDesign) {
    super(found.snapshot.lineOf(found.placed).range);
  }
}

function commandFor(found: FoundDesign, length: 'short' | 'long'): vscode.Command {
  const design = found.placed.read();
  const cause = design.problems.find(isError)?.message.replace(/\. .*/, '') ?? '';
  const result = isSound(design)
    ? oneLine(analyseCached(design.patch), length)
    : length === 'long'
      ? `No result: ${cause}`
      : 'no result';
  const title = withoutLinks(length === 'long' && design.name ? `${design.name}: ${result}` : result);
  return { title, tooltip: 'Open in Workbench', command: 'patchq.openWorkbench', arguments: [linkTo(found)] };
}

async function snapshotFor(
  style: InlineResults,
  document: vscode.TextDocument,
  { documents, settings }: Context,
): Promise<Snapshot | undefined> {
  const snapshot = settings.inlineResults === 'off' ? undefined : await documents.read(document);
  const designs = snapshot?.file.designs ?? [];
  const isDense = designs[0]?.kind === 'row' || designs.length > MOST_LENSES;
  return (isDense ? 'inlayHint' : settings.inlineResults) === style ? snapshot : undefined;
}

export function lensProvider(context: Context): vscode.CodeLensProvider<ResultLens> {
  return {
    async provideCodeLenses(document) {
      const snapshot = await snapshotFor('codeLens', document, context);
      const whole = new vscode.Range(0, 0, document.lineCount, 0);
      return snapshot?.designsIn(document, whole).map((placed) => new ResultLens({ snapshot, placed }));
    },
    resolveCodeLens: (lens) => Object.assign(lens, { command: commandFor(lens.found, 'long') }),
  };
}

function hintFor(found: FoundDesign): vscode.InlayHint {
  const command = commandFor(found, 'short');
  const label = [{ value: '→ ' }, { value: command.title, command }];
  return { position: found.snapshot.lineOf(found.placed).range.end, label, paddingLeft: true };
}

export function hintProvider(context: Context): vscode.InlayHintsProvider {
  return {
    async provideInlayHints(document, range, token) {
      const snapshot = await snapshotFor('inlayHint', document, context);
      if (!snapshot) return undefined;
      const work = mapWork(snapshot.designsIn(document, range), (placed) => hintFor({ snapshot, placed }));
      return runInSlices(work, { isCancelled: () => token.isCancellationRequested });
    },
  };
}
