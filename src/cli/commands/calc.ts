import { designJson } from '../../present/json';
import { summarise, summaryLines } from '../../present/summary';
import { type Command, evaluateFlags } from '../command';

export const calc: Command = {
  usage: 'calc --frequency 2.45GHz --height 1.6mm --er 4.4 [--tand 0.02 …]',
  summary: 'Q, bandwidth, efficiency, radius and feed of one design',
  options: ['json', 'model', 'substrates'],
  takesParameters: true,
  operands: [0, 0, ''],
  list: 'designs',
  run(invocation) {
    const evaluation = evaluateFlags(invocation);
    if (evaluation)
      invocation.output.result(
        () => designJson(evaluation),
        () => summaryLines(summarise(evaluation)),
      );
  },
};
