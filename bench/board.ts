// Prints one JSON line for each figure of the as-built model: [what, measured, unit, limit].
import { calculate } from '../src/library';
import { median, medianTime } from './timing';

const report = (...row) => console.log(JSON.stringify(row));

const USUAL_BOARDS = [
  { radius: 0.0165, height: 0.0016, er: 4.4, tand: 0.02, board_diameter: 0.075 },
  { radius: 0.0165, height: 0.0016, er: 4.4, tand: 0.02, board: 'auto' },
  { radius: 0.017, height: 0.00254, er: 10.2, tand: 0.0023, board_diameter: 0.08 },
  { radius: 0.024, height: 0.000787, er: 2.2, tand: 0.0009, board_diameter: 0.09 },
  { radius: 0.0018, height: 0.000254, er: 3.66, tand: 0.0037, board_diameter: 0.008 },
].map((board) => ({ ...board, mask: 20e-6 }));
const WIDE_BOARD = { ...USUAL_BOARDS[0], board_diameter: 0.6 };

let calls = 0;

/** Each call changes the height a little, so that no answer comes from the cache. */
function solveAfresh(board, options?) {
  const calculation = calculate({ ...board, height: board.height * (1 + 1e-7 * calls++) }, options);
  if (!calculation.asBuilt) throw new Error(`There is no as-built result for ${JSON.stringify(board)}.`);
  return calculation;
}

const timeOf = (board, options?) => medianTime(() => solveAfresh(board, options), 15);

function memoryInUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

globalThis.gc();
const before = memoryInUse();
const start = performance.now();
solveAfresh(USUAL_BOARDS[0]);
report('As built, very first analysis', performance.now() - start, 'ms');
solveAfresh(WIDE_BOARD);
report('As built, memory: a usual board, then the widest', (memoryInUse() - before) / 1e6, 'MB', 100);

const times = USUAL_BOARDS.map((board) => {
  const fromTarget = { ...board, radius: undefined, frequency: solveAfresh(board).asBuilt.frequency };
  return { analysis: timeOf(board), synthesis: timeOf(fromTarget) };
});
report('As built with mask, all figures', median(times.map(({ analysis }) => analysis)), 'ms', 50);
report(
  'As built from a target, over that',
  median(times.map(({ analysis, synthesis }) => synthesis / analysis)),
  'times',
  4,
);
report(
  'As built with mask, and the notes on what moved it',
  medianTime(() => solveAfresh(USUAL_BOARDS[0]).notes, 15),
  'ms',
);
report('As built with the three higher modes', timeOf(USUAL_BOARDS[0], { modes: true }), 'ms');
report('As built, five wavelengths across', timeOf(WIDE_BOARD), 'ms');
