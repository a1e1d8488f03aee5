import { resolveDesign } from '../design/design';
import type { Substrate } from '../design/substrates';
import { problemJson } from '../present/json';
import { outcomeOf } from '../present/outcome';
import type { Evaluation } from '../study/evaluate';
import type { Arguments, Grammar } from './arguments';
import type { Output } from './output';

export interface Invocation extends Arguments {
  readonly catalogue: readonly Substrate[];
  readonly output: Output;
}

export interface Command extends Grammar {
  readonly usage: string;
  readonly summary: string;
  /** The name of the list of results in its JSON. */
  readonly list: string;
  readonly run: (invocation: Invocation) => void;
}

/** The design that the flags give, with its problems reported. Undefined where it has an error. */
export function evaluateFlags({ entries, catalogue, model, output }: Invocation): Evaluation | undefined {
  const { evaluation, problems } = outcomeOf(resolveDesign(entries, catalogue), model);
  for (const problem of problems) output.problem(problemJson(problem));
  return evaluation;
}
