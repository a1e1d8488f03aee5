// From the flat names that users write to the antenna and the question that the engine takes.
import type { Antenna, Board, Layer } from '../engine/antenna';
import type { Detail, Fringing, Specification } from '../engine/question';
import type { Values } from './parameter';

/** In a sound design these are always there, given or by default. */
export type CompleteValues = Values &
  Required<Pick<Values, 'height' | 'er' | 'mur' | 'tand' | 'conductivity' | 'z0' | 'vswr' | 'fringing'>>;

function boardOfValues({ board, board_diameter: diameter }: Values): Board {
  if (diameter !== undefined) return { kind: 'round', diameter };
  if (board === undefined) return { kind: 'endless' };
  return { kind: 'square', side: board === 'auto' ? undefined : board };
}

/** A layer of no thickness is left out. */
function stackOf(values: CompleteValues): Layer[] {
  const { gap, height, er, mur, tand, copper = 0, conductivity, mask, cover } = values;
  const { mask_er = 1, mask_tand = 0, cover_er = 1, cover_tand = 0, cover_gap = 0 } = values;
  const stack: Layer[] = gap ? [{ kind: 'gap', thickness: gap }] : [];
  stack.push(
    { kind: 'substrate', thickness: height, er, mur, tand },
    { kind: 'metal', thickness: copper, conductivity },
  );
  if (mask) stack.push({ kind: 'mask', thickness: mask, er: mask_er, tand: mask_tand });
  if (cover)
    stack.push({ kind: 'cover', thickness: cover, er: cover_er, tand: cover_tand, clearance: cover_gap });
  return stack;
}

function antennaOf(values: CompleteValues): Antenna {
  return {
    shape: { kind: 'disk', radius: values.radius },
    stack: stackOf(values),
    board: boardOfValues(values),
    feed: { kind: 'probe', offset: values.feed, diameter: values.probe },
  };
}

export function specificationOf(values: CompleteValues, details?: readonly Detail[]): Specification {
  const { frequency, z0, vswr, fringing } = values;
  return {
    antenna: antennaOf(values),
    question: { target: frequency, z0, vswr, fringing: fringing as Fringing, details },
  };
}
