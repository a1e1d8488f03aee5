import type { VNode } from 'preact';
import { bestResult } from '../../engine/results';
import { MODEL_LIMITS } from '../../present/assumptions';
import { MODEL_LABELS } from '../../present/results';
import { LossBar, ResultTable } from '../figures';
import { PatchDrawing } from '../plots/PatchDrawing';
import { PatternPlot } from '../plots/PatternPlot';
import type { Solved } from '../useView';

export function Overview({ solved }: { solved: Solved }): VNode {
  const { analysis, summary } = solved;
  const best = bestResult(analysis);
  return (
    <>
      <h2>Where the power goes</h2>
      <LossBar solved={solved} />
      <div class="columns">
        <PatchDrawing analysis={analysis} />
        {best.pattern && <PatternPlot pattern={best.pattern} />}
        <div>
          <h2>All figures</h2>
          <ResultTable label="All figures" models={summary.models} rows={summary.rows} />
        </div>
        <div>
          <h2>Assumed</h2>
          {[
            ...summary.assumptions,
            MODEL_LIMITS,
            `Drawing, pattern and power shares: ${MODEL_LABELS[best.model]}.`,
          ].map((sentence) => (
            <p key={sentence} class="quiet">
              {sentence}
            </p>
          ))}
        </div>
      </div>
    </>
  );
}
