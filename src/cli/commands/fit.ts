import { fitFile } from '../../jobs/fitFile';
import { MATERIAL_CAVEAT, materialFacts, resonanceFacts, WHICH_Q } from '../../present/resonance';
import { boardOf, spanOf } from '../../study/measurementInput';
import { UsageError } from '../arguments';
import type { Command } from '../command';
import { readText } from '../files';

export const fit: Command = {
  usage:
    'fit FILE.s1p [--span 2.2GHz:2.6GHz] [--port 2] [--radius 17mm --height 1.6mm [--frequency 2.45GHz]]',
  summary: 'Q from a measured S11; given the board, the er and tand that explain it',
  options: ['json', 'substrates', 'span', 'port'],
  takesParameters: true,
  operands: [1, 1, 'a Touchstone file'],
  list: 'resonances',
  run({ operands: [path], options, entries, catalogue, output }) {
    const port = Number(options.get('port') ?? 1);
    const ends = (options.get('span') ?? ':').split(':');
    if (port !== 1 && port !== 2) throw new UsageError('--port takes 1 or 2.');
    if (ends.length !== 2) throw new UsageError('--span takes FROM:TO, such as 2.2GHz:2.6GHz.');
    const request = {
      port,
      span: spanOf(ends[0], ends[1], 'file'),
      board: boardOf(entries, catalogue),
    } as const;
    const { resonances, json } = fitFile(path, () => readText(path), request);
    resonances.forEach((resonance, index) => {
      const facts = [...resonanceFacts(resonance), ...materialFacts(resonance)];
      const title = `${path}: resonance ${index + 1} of ${resonances.length}`;
      output.result(
        () => json.resonances[index],
        () => [title, ...facts.map(([label, value]) => `${label.padEnd(30)}${value}`)],
      );
    });
    if (resonances.length > 0)
      output.text([WHICH_Q, ...(resonances.some(({ explanation }) => explanation) ? [MATERIAL_CAVEAT] : [])]);
    for (const problem of json.problems) output.problem(problem);
  },
};
