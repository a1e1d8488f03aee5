import { designJson } from '../../present/json';
import { summaryLines } from '../../present/plainText';
import { summarise } from '../../present/summary';
import type { Subcommand } from '../command';
import { JSON_OPTION, MODEL_OPTION, MODES_OPTION, SUBSTRATES_OPTION } from '../options';
import { designSource, evaluateSource } from '../source';

export const calcCommand: Subcommand = {
  name: 'calc',
  summary: 'Q, bandwidth, efficiency, radius and feed of one design',
  examples: [
    '--frequency 2.45GHz --height 1.6mm --er 4.4 --tand 0.02',
    '--frequency 2.45GHz --height 1.6mm --substrate FR4 --board 60mm --mask 20um --modes',
    '--radius 17mm --height 60mil --substrate RO4003C --json',
  ],
  operands: [],
  options: [JSON_OPTION, MODEL_OPTION, MODES_OPTION, SUBSTRATES_OPTION],
  takesParameters: true,
  list: 'designs',
  run(invocation) {
    const source = designSource(undefined, invocation);
    const evaluation = source && evaluateSource(source, invocation);
    if (!evaluation) return;
    invocation.output.result(
      () => designJson(evaluation),
      () => summaryLines(summarise(evaluation)),
    );
  },
};
