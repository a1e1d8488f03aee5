// Finds the points of a series that a pointer or a key picks.
import { isDrawn, type PlotPoint, type Series } from '../../drawing/plots/series';

export * from '../../drawing/plots/series';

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
