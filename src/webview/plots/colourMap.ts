import { scaleLinear } from 'd3-scale';
import { memoize } from '../../common/memo';
import { evenlySpaced } from '../../engine/numerics/series';

/** A field this many dB below the strongest takes the darkest colour. */
export const MAP_RANGE_DB = 40;

/** The colours darken steadily from the strongest field to the faintest, so that they read in grey too. */
const COLOURS = ['#fcf6b8', '#fca55d', '#e0506a', '#93307f', '#431572', '#07061c'];

const colourAt = scaleLinear(evenlySpaced(0, MAP_RANGE_DB, COLOURS.length), COLOURS).clamp(true);
const channelsAt = memoize((level: number): number[] => [
  ...(colourAt(level).match(/\d+/g) ?? []).map(Number),
  255,
]);

/** Paints levels in whole dB as a picture of one pixel each, with the first row at the top, and gives its address. */
export function paintLevels(rows: readonly (readonly number[])[]): string {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [rows[0].length, rows.length];
  const image = new ImageData(canvas.width, canvas.height);
  rows.forEach((row, y) =>
    row.forEach((level, x) => image.data.set(channelsAt(level), 4 * (y * row.length + x))),
  );
  // A canvas that is read back is quicker off the graphics card.
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
