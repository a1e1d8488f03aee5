import { Option } from 'commander';
import { fitFile } from '../../jobs/fitFile';
import { materialCaveat, materialFacts, resonanceFacts, WHICH_Q } from '../../present/resonance';
import { boardOf, spanOf } from '../../study/measurementInput';
import { type Subcommand, UsageError } from '../command';
import { readText } from '../files';
import { JSON_OPTION, SUBSTRATES_OPTION } from '../options';

export const fitCommand: Subcommand = {
  name: 'fit',
  summary: 'Q from a measured S11; given the board, the er and tand that explain it',
  examples: [
    'first_board.s1p --span 2.2GHz:2.6GHz',
    'first_board.s1p --radius 17mm --height 1.6mm --frequency 2.45GHz',
  ],
  operands: [['<file>', 'A Touchstone file, or - for standard input']],
  options: [
    new Option('--span <from:to>', 'The frequencies to fit, such as 2.2GHz:2.6GHz'),
    new Option('--port <port>', '2 takes S22 from a two-port file (default: 1)'),
    JSON_OPTION,
    SUBSTRATES_OPTION,
  ],
  takesParameters: true,
  list: 'resonances',
  run({ operands: [path], options, entries, catalogue, output, environment }) {
    const port = Number(options.port ?? 1);
    const ends = (options.span ?? ':').split(':');
    if (port !== 1 && port !== 2) throw new UsageError('--port takes 1 or 2.');
    if (ends.length !== 2) throw new UsageError('--span takes FROM:TO, such as 2.2GHz:2.6GHz.');
    const request = {
      port,
      span: spanOf(ends[0], ends[1], 'file'),
      board: boardOf(entries, catalogue),
    } as const;
    const { resonances, json } = fitFile(path, () => readText(path, environment), request);
    resonances.forEach((resonance, index) => {
      const facts = [...resonanceFacts(resonance), ...materialFacts(resonance)];
      const title = `${path}: resonance ${index + 1} of ${resonances.length}`;
      output.result(
        () => json.resonances[index],
        () => [title, ...facts.map(([label, value]) => `${label.padEnd(30)}${value}`)],
      );
    });
    const explained = resonances.find(({ explanation }) => explanation)?.explanation;
    if (resonances.length > 0) output.text([WHICH_Q, ...(explained ? [materialCaveat(explained)] : [])]);
    for (const problem of json.problems) output.problem(problem);
  },
};
