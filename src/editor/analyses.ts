import { RecentValues } from '../common/collections';
import { type Design, requireSound } from '../design/design';
import type { CompleteValues } from '../design/specification';
import { type Outcome, outcomeOf } from '../present/outcome';
import type { Analysis, Evaluation } from '../study/analyse';
import { unlessWorkerStops, type Workers } from './workers';

const keyOf = (values: CompleteValues): string => JSON.stringify(values);

/** Gets designs solved by the workers, and remembers what the slow models have answered. */
export class Analyses {
  private readonly completed = new RecentValues<Analysis>(500);

  constructor(private readonly workers: Workers) {}

  /** Answers without running a slow model, so one that has not answered before is left pending. */
  async quick(designs: readonly Design[], signal?: AbortSignal): Promise<Outcome[] | undefined> {
    const input = { designs: designs.map(({ values }) => values), inquiry: { isQuick: true } };
    const analyses = await unlessWorkerStops(this.workers.quick.run('analyse', input, { signal }));
    return analyses?.map((analysis, index) => {
      const { values } = designs[index];
      const known = values && analysis?.pending.length ? this.completed.get(keyOf(values)) : undefined;
      return outcomeOf(designs[index], known ?? analysis);
    });
  }

  /** Runs the models that an outcome still waits for. */
  async complete(outcome: Outcome, signal?: AbortSignal): Promise<Outcome | undefined> {
    const { design, evaluation } = outcome;
    if (!evaluation?.analysis.pending.length) return outcome;
    const { values } = evaluation.design;
    const job = this.workers.slow.run('analyse', { designs: [values], inquiry: {} }, { signal });
    const analysis = (await unlessWorkerStops(job))?.[0];
    return analysis && outcomeOf(design, this.completed.set(keyOf(values), analysis));
  }

  /** Solves a design by every model that applies. One with errors throws an InputError. */
  async evaluate(unchecked: Design): Promise<Evaluation> {
    const design = requireSound(unchecked);
    const designs = [design.values];
    let [analysis] = await this.workers.quick.run('analyse', { designs, inquiry: { isQuick: true } });
    if (analysis?.pending.length)
      [analysis] = await this.workers.slow.run('analyse', { designs, inquiry: {} });
    return { design, analysis: analysis as Analysis };
  }
}
