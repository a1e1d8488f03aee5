import type { VNode } from 'preact';
import { patternPlot } from '../../drawing/plots/patternPlot';
import { bestResult } from '../../engine/results';
import { modelLimits } from '../../present/assumptions';
import { MODEL_LABELS } from '../../present/results';
import { LossBar, ResultTable } from '../figures';
import { CrossSection } from '../plots/CrossSection';
import { PatchDrawing } from '../plots/PatchDrawing';
import { Plot } from '../plots/Plot';
import type { Solved } from '../useSolution';
import type { View } from '../useView';

export function Overview({ view, solved }: { view: View; solved: Solved }): VNode {
  const { analysis, summary } = solved;
  const best = bestResult(analysis);
  return (
    <>
      <h2>Where the power goes</h2>
      <LossBar solved={solved} />
      {best.model === 'asBuilt' && best.section && (
        <CrossSection design={solved.design} result={best} section={best.section} />
      )}
      <div class="columns">
        <PatchDrawing analysis={analysis} addBoard={() => view.setForm({ ...view.form, board: 'auto' })} />
        {best.pattern && <Plot {...patternPlot(best.pattern)} />}
        <div class="tall">
          <h2>All figures</h2>
          <ResultTable label="All figures" models={summary.models} rows={summary.rows} />
        </div>
        <div>
          <h2>Assumed</h2>
          {[
            ...summary.assumptions,
            modelLimits(analysis),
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
