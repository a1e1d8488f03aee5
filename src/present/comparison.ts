// Plain sentences on how results differ.
import type { Analysis } from '../study/analyse';
import type { Sensitivity } from '../study/sensitivity';
import { showChange, showPercent } from './digits';
import { describeShift } from './warnings';

/** Says where the formula differs from the full-wave answer by enough to matter. */
export function comparisonOf({ antenna, results: { cad, fullWave }, formulaShift = 0 }: Analysis): string[] {
  if (!fullWave) return [];
  const sentences: string[] = [];
  const halfBands = Math.abs(formulaShift) / ((fullWave.frequency * fullWave.bandwidth) / 2);
  if (halfBands > 0.5) {
    const subject =
      antenna.shape.radius === undefined
        ? 'The formula’s radius resonates'
        : 'The formula puts the resonance';
    sentences.push(
      `${subject} ${describeShift(formulaShift)}, ${halfBands > 1 ? 'outside' : 'near the edge of'} the band.`,
    );
  }
  const excess = cad.qTotal / fullWave.qTotal - 1;
  if (Math.abs(excess) > 0.05)
    sentences.push(
      `The formula’s total Q is ${showPercent(Math.abs(excess), 2)} too ${excess > 0 ? 'high' : 'low'}.`,
    );
  return sentences;
}

export function sensitivitySentence({ parameter, frequency, radius, qTotal }: Sensitivity): string {
  const q = `total Q ${showChange(qTotal)}`;
  if (parameter === 'frequency') return `1 % more frequency: radius ${showChange(radius)}, ${q}.`;
  const held = parameter === 'radius' ? '' : ', at the same radius';
  return `1 % more ${parameter}${held}: frequency ${showChange(frequency)}, ${q}.`;
}
