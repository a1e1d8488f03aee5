import { PARAMETER } from '../design/parameters';
import { annotationFor } from '../edit/annotation';
import { bandOf } from '../engine/band';
import { bestResult } from '../engine/results';
import { modelLimits } from '../present/assumptions';
import { showFrequency, showLength, showPercent, showReflection } from '../present/digits';
import { lossShares, modelUsed } from '../present/results';
import { hasBand, MODE_COLUMNS, summarise } from '../present/summary';
import type { Evaluation } from '../study/analyse';
import { escapeMarkdown, markdownTable } from './markdown';

export function writeReport(evaluation: Evaluation): string {
  const { design, analysis } = evaluation;
  const summary = summarise(evaluation);
  const best = bestResult(analysis);
  const band = bandOf(best);
  const list = (sentences: readonly string[]): string =>
    sentences.map((text) => `- ${escapeMarkdown(text)}`).join('\n');
  const cautions = [...summary.comparison, ...summary.warnings.map(({ message }) => message)];
  const feed =
    best.feed === null ? 'no matching feed point' : `the feed ${showLength(best.feed, 4)} from the centre`;
  const reach = hasBand(analysis)
    ? `Its band runs from ${showFrequency(band.low, 4)} to ${showFrequency(band.high, 4)}.`
    : `Its S11 is at best ${showReflection(best.port.dip.reflection)}, so it has no band.`;
  const blocks = [
    `# Circular patch${design.name ? `: ${escapeMarkdown(design.name)}` : ''}`,
    `**${summary.headline}** by the CAD formula.`,
    `To build, from ${modelUsed(evaluation)}: a radius of ${showLength(best.radius)}, with ${feed}. ` + reach,
    '## Inputs',
    markdownTable([
      ['Parameter', 'Value'],
      ...summary.inputs.map(([name, value]) => [PARAMETER[name].label, value]),
    ]),
    '## Results',
    markdownTable([
      ['Figure', ...summary.models],
      ...summary.rows.map(({ label, values }) => [label, ...values]),
    ]),
    markdownTable([
      ['Where the power goes', 'Share'],
      ...lossShares(best).map(({ label, share }) => [label, showPercent(share)]),
    ]),
    ...(summary.modes.length > 0 ? [markdownTable([MODE_COLUMNS, ...summary.modes])] : []),
    ...(cautions.length > 0 ? ['## Take note', list(cautions)] : []),
    '## Assumptions',
    list([...summary.assumptions, modelLimits(analysis)]),
    `<!-- ${annotationFor(design)} -->`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
