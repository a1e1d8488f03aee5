import { scaleLinear } from 'd3-scale';
import { evenlySpaced } from '../engine/numerics/series';

/** The colours darken steadily from the strongest to the faintest, so that they read in grey too. */
const COLOURS = ['#fcf6b8', '#fca55d', '#e0506a', '#93307f', '#431572', '#07061c'];

/** Gives the colour at a depth from 0, for the strongest, to 1, for the faintest. */
export const colourAt = scaleLinear(evenlySpaced(0, 1, COLOURS.length), COLOURS).clamp(true);
