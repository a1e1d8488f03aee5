import { listOf } from '../../common/wording';
import { EXPORT_FORMATS } from '../../formats/exports';
import { modelUsed } from '../../formats/provenance';
import { designJson } from '../../present/json';
import { UsageError } from '../arguments';
import { type Command, evaluateFlags } from '../command';
import { writeText } from '../files';

const IDS = EXPORT_FORMATS.map(({ id }) => id);

export const exportCommand: Command = {
  usage: `export ${IDS.join('|')} --output FILE [--force] --frequency 2.45GHz …`,
  summary: 'A file for another tool, from the full-wave result where there is one',
  options: ['json', 'model', 'substrates', 'output', 'force'],
  takesParameters: true,
  operands: [1, 1, `a format: ${listOf(IDS, 'or')}`],
  list: 'designs',
  run(invocation) {
    const { operands, options, output } = invocation;
    const format = EXPORT_FORMATS.find(({ id }) => id === operands[0].toLowerCase());
    const path = options.get('output');
    if (!format) throw new UsageError(`The format must be ${listOf(IDS, 'or')}.`);
    if (!path)
      throw new UsageError(`export needs --output FILE, such as --output patch.${format.extension}.`);
    const evaluation = evaluateFlags(invocation);
    if (!evaluation) return;
    writeText(path, format.write(evaluation), options.has('force'));
    output.result(
      () => designJson(evaluation),
      () => [`Wrote ${path}, from ${modelUsed(evaluation)}.`],
    );
  },
};
