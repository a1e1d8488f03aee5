// From the flat names that users write to the antenna and the question that the engine takes.
import type { Antenna } from '../engine/antenna';
import type { Detail, Fringing, Specification } from '../engine/question';
import type { Values } from './parameter';

/** In a sound design these are always there, given or by default. */
export type CompleteValues = Values &
  Required<Pick<Values, 'height' | 'er' | 'mur' | 'tand' | 'conductivity' | 'z0' | 'vswr' | 'fringing'>>;

function antennaOf(values: CompleteValues): Antenna {
  const { radius, height, er, mur, tand, conductivity, feed, probe } = values;
  return {
    shape: { kind: 'disk', radius },
    stack: [
      { kind: 'substrate', thickness: height, er, mur, tand },
      { kind: 'metal', conductivity },
    ],
    board: { kind: 'endless' },
    feed: { kind: 'probe', offset: feed, diameter: probe },
  };
}

export function specificationOf(values: CompleteValues, details?: readonly Detail[]): Specification {
  const { frequency, z0, vswr, fringing } = values;
  return {
    antenna: antennaOf(values),
    question: { target: frequency, z0, vswr, fringing: fringing as Fringing, details },
  };
}
