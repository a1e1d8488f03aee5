// Values that are sound one by one may still not fit together.
import { slabOf } from '../engine/antenna';
import { cavityOf } from '../engine/cad/cavity';
import { effectiveRadiusOf } from '../engine/cad/fringing';
import { error, type Problem } from './problem';
import { type CompleteValues, specificationOf } from './specification';
import { writeQuantity } from './units';

const length = (value: number): string => writeQuantity(value, 'length', 5);

/** Height, feed and probe must fit the disk, whose radius may follow from the frequency. */
export function geometryProblems(values: CompleteValues): Problem[] {
  const tooLarge = (name: 'height' | 'feed' | 'probe', limit: string): Problem =>
    error(
      'out-of-range',
      `${name} ${length(values[name] ?? 0)} is more than ${limit}. Check the units; it can be at most the radius.`,
      { parameter: name },
    );
  const { antenna, question } = specificationOf(values);
  const slab = slabOf(antenna);
  const { radius, effectiveRadius, frequency } = cavityOf(antenna, question);
  // Effective radii are compared, since the fringing formula has no inverse on a substrate this thick.
  if (
    values.radius === undefined &&
    effectiveRadius < effectiveRadiusOf(slab.height, slab, question.fringing)
  )
    return [tooLarge('height', `the radius of a patch for ${writeQuantity(frequency, 'frequency')}`)];
  return (['height', 'feed', 'probe'] as const)
    .filter((name) => (values[name] ?? 0) > radius * (1 + 1e-12))
    .map((name) => tooLarge(name, `the radius of ${length(radius)}`));
}
