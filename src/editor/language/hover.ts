import * as vscode from 'vscode';
import type { Design } from '../../design/design';
import { QUANTITIES } from '../../design/parameters';
import { isError, type Problem } from '../../design/problem';
import { bestResult } from '../../engine/results';
import { escapeMarkdown, markdownTable } from '../../formats/markdown';
import { sensitivitySentence } from '../../present/comparison';
import type { Outcome } from '../../present/outcome';
import { inputsLine, summarise } from '../../present/summary';
import { entryAt } from '../../read/designFile';
import type { Sensitivity } from '../../study/sensitivity';
import type { Context } from '../context';
import { type FoundDesign, linkTo } from '../links';
import { unlessWorkerStops } from '../workers';

const MOST_DESIGNS = 3;
const LINKS = [
  ['Open in Workbench', 'patchq.openWorkbench'],
  ['Copy result', 'patchq.copyResult'],
] as const;

/** One paragraph, since a hover has room for about a dozen lines. */
const lines = (texts: readonly (string | false | undefined)[]): string => texts.filter(Boolean).join('  \n');

function markdown(blocks: readonly string[]): vscode.MarkdownString {
  const text = new vscode.MarkdownString(blocks.join('\n\n'), true);
  text.isTrusted = { enabledCommands: LINKS.map(([, command]) => command) };
  return text;
}

const iconLine = (icon: string, sentence: string): string => `$(${icon}) ${escapeMarkdown(sentence)}`;
const titled = (title: string, { name }: Pick<Design, 'name'>): string =>
  `**${title}**${name ? ` · ${escapeMarkdown(name)}` : ''}`;

function brokenHover(name: string | null, problems: readonly Problem[]): vscode.MarkdownString {
  const messages = [...new Set(problems.filter(isError).map(({ message }) => message))];
  return markdown([
    titled('Patch Q: no result', { name }),
    ...messages.slice(0, 5).map((message) => iconLine('error', message)),
  ]);
}

function designHover(
  found: FoundDesign,
  { design, evaluation }: Outcome,
  sensitivity: Sensitivity | undefined,
): vscode.MarkdownString {
  if (!evaluation) return brokenHover(design.name, design.problems);
  const summary = summarise(evaluation);
  const { keyRows, models, comparison, warnings, assumptions } = summary;
  // Brackets would end the link early, and encodeURIComponent leaves them.
  const query = encodeURIComponent(JSON.stringify([linkTo(found)])).replace(
    /[()]/g,
    (bracket) => `%${bracket.charCodeAt(0).toString(16)}`,
  );
  const table = [
    ['', ...keyRows.map(({ label }) => label)],
    ...models.map((model, i) => [model, ...keyRows.map(({ values }) => values[i])]),
  ];
  return markdown([
    lines([
      `${titled(summary.headline, design)} · ${escapeMarkdown(inputsLine(summary))}`,
      assumptions.length > 0 && `*${escapeMarkdown(assumptions.join(' '))}*`,
    ]),
    markdownTable(table, true),
    lines([
      sensitivity && iconLine('arrow-both', sensitivitySentence(sensitivity)),
      comparison.length > 0 && iconLine('info', comparison.join(' ')),
      ...warnings.map(({ message }) => iconLine('warning', message)),
      LINKS.map(([label, command]) => `[${label}](command:${command}?${query} "${label}")`).join(' · '),
    ]),
  ]);
}

type HoverContext = Pick<Context, 'documents' | 'analyses' | 'workers'>;

async function sensitivityAt(
  offset: number,
  { evaluation }: Outcome,
  { workers }: HoverContext,
): Promise<Sensitivity | undefined> {
  const hovered = evaluation && entryAt(evaluation.design.entries, offset)?.name;
  const parameter = QUANTITIES.find(({ name }) => name === hovered)?.name;
  if (!evaluation || !parameter) return undefined;
  const { model } = bestResult(evaluation.analysis);
  return unlessWorkerStops(
    workers.quick.run('sensitivity', { parameter, values: evaluation.design.values, model }),
  );
}

export function hoverProvider(context: HoverContext): vscode.HoverProvider {
  return {
    async provideHover(document, position) {
      const snapshot = context.documents.snapshotOf(document);
      if (!snapshot) return undefined;
      const offset = snapshot.offsetOf(document, position);
      const { designs = [], shared } =
        (await snapshot.ask('designsAtOffset', { offsets: [offset], most: MOST_DESIGNS })) ?? {};
      if (designs.length === 0)
        return shared?.problems.some(isError)
          ? new vscode.Hover(brokenHover(null, shared.problems))
          : undefined;
      const outcomes = (await context.analyses.quick(designs.map(({ design }) => design))) ?? [];
      const sensitivities = await Promise.all(
        outcomes.map((outcome) => sensitivityAt(offset, outcome, context)),
      );
      if (outcomes.length === 0 || !snapshot.isCurrent()) return undefined;
      const entry = shared ?? entryAt(designs[0].design.entries, offset);
      return new vscode.Hover(
        designs.map((found, index) =>
          designHover({ ...found, snapshot }, outcomes[index], sensitivities[index]),
        ),
        entry?.source && snapshot.locate(entry.source.whole).range,
      );
    },
  };
}
