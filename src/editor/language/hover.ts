import * as vscode from 'vscode';
import { type Design, isSound } from '../../design/design';
import { designsAt, entryAt } from '../../read/designFile';
import { isError, type Problem } from '../../design/problem';
import { escapeMarkdown, markdownTable } from '../../formats/markdown';
import { inputsLine, sensitivitySentence, summarise } from '../../present/summary';
import { evaluate } from '../../study/evaluate';
import type { Context } from '../context';
import { type FoundDesign, linkTo } from '../links';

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

function designHover(found: FoundDesign, offset: number): vscode.MarkdownString {
  const design = found.placed.read();
  if (!isSound(design)) return brokenHover(design.name, design.problems);
  const evaluation = evaluate(design);
  const summary = summarise(evaluation);
  const { keyRows, models, comparison, warnings, assumptions } = summary;
  const hovered = entryAt(design.entries, offset)?.name;
  const sensitivity = hovered && sensitivitySentence(hovered, evaluation.analysis);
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
      sensitivity && iconLine('arrow-both', sensitivity),
      comparison.length > 0 && iconLine('info', comparison.join(' ')),
      ...warnings.map(({ message }) => iconLine('warning', message)),
      LINKS.map(([label, command]) => `[${label}](command:${command}?${query} "${label}")`).join(' · '),
    ]),
  ]);
}

export function hoverProvider({ documents }: Pick<Context, 'documents'>): vscode.HoverProvider {
  return {
    async provideHover(document, position) {
      const snapshot = await documents.read(document);
      if (!snapshot) return undefined;
      const offset = snapshot.offsetOf(document, position);
      const designs = designsAt(snapshot.file, offset, MOST_DESIGNS);
      const shared = entryAt(snapshot.file.shared, offset);
      if (designs.length === 0)
        return shared?.problems.some(isError)
          ? new vscode.Hover(brokenHover(null, shared.problems))
          : undefined;
      const entry = shared ?? entryAt(designs[0].read().entries, offset);
      const range = entry?.source && snapshot.locate(entry.source.whole).range;
      return new vscode.Hover(
        designs.map((placed) => designHover({ snapshot, placed }, offset)),
        range,
      );
    },
  };
}
