import type { ModelName } from '../../engine/results';

export type SeriesStyle = ModelName | 'measured' | 'fit' | 'first' | 'second';

export interface PlotPoint {
  /** What the series runs along: a frequency, an angle or a swept value. */
  readonly key: number;
  /** One for each of the plot's value labels. Not finite where the curve has a gap. */
  readonly values: readonly number[];
}

export interface Series {
  readonly label: string;
  readonly style: SeriesStyle;
  /** The points are sorted by rising key. */
  readonly points: readonly PlotPoint[];
}

export interface AxisLabel {
  readonly label: string;
  readonly unit: string;
}

export type Pixel = readonly [x: number, y: number];

export const isDrawn = ({ values }: PlotPoint): boolean => values.every(Number.isFinite);

export function nearestBy<T>(items: readonly T[], distance: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const candidate = distance(item);
    if (candidate < least) [best, least] = [item, candidate];
  }
  return best;
}

/** Undefined where the series does not reach, or has a gap. */
export function pointAt({ points }: Series, key: number): PlotPoint | undefined {
  const isWithin = points.length > 0 && key >= points[0].key && key <= points[points.length - 1].key;
  const point = isWithin ? nearestBy(points, (candidate) => Math.abs(candidate.key - key)) : undefined;
  return point && isDrawn(point) ? point : undefined;
}

export function allKeys(series: readonly Series[]): number[] {
  return [...new Set(series.flatMap(({ points }) => points.map(({ key }) => key)))].sort((a, b) => a - b);
}
