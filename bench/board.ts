// Prints one JSON line for each figure of the board solver: [what, measured, unit, limit].
import { fieldStrength } from '../src/engine/board/field';
import { findBoardMode, resistanceAt } from '../src/engine/board/mode';
import { radiationOf } from '../src/engine/board/radiation';
import { median, medianTime } from './timing';

const report = (...row) => console.log(JSON.stringify(row));
const board = (diskRadius, height, er, tand, boardRadius) => ({
  diskRadius,
  boardRadius,
  metal: { thickness: 35e-6, conductivity: 5.8e7 },
  gap: 0,
  substrate: { thickness: height, er, mur: 1, tand },
  mask: { thickness: 20e-6, er: 3.8, tand: 0.025 },
});

function analyse(geometry) {
  const mode = findBoardMode(geometry, 'TM11');
  for (let step = 1; step <= 12; step++) resistanceAt(mode, (geometry.diskRadius * step) / 12);
  return radiationOf(mode, geometry.diskRadius / 3);
}

function memoryInUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const usual = [
  board(0.0165, 0.0016, 4.4, 0.02, 0.0375),
  board(0.0165, 0.0016, 4.4, 0.02, 0.02),
  board(0.017, 0.00254, 10.2, 0.0023, 0.04),
  board(0.024, 0.000787, 2.2, 0.0009, 0.045),
  board(0.0018, 0.000254, 3.66, 0.0037, 0.004),
];
const wide = board(0.0165, 0.0016, 4.4, 0.02, 0.3);

globalThis.gc();
const before = memoryInUse();
const start = performance.now();
analyse(usual[0]);
report('Board, very first analysis', performance.now() - start, 'ms');
analyse(wide);
report(
  'Board memory: a usual board, then one five wavelengths across',
  (memoryInUse() - before) / 1e6,
  'MB',
  100,
);

const medianOverBoards = (work) => median(usual.map((geometry) => medianTime(() => work(geometry), 15)));
report('Board with mask: mode, pattern and 12 resistances', medianOverBoards(analyse), 'ms', 50);
report(
  'Board with mask: mode alone',
  medianOverBoards((geometry) => findBoardMode(geometry, 'TM11')),
  'ms',
);
report(
  'Board five wavelengths across: the whole analysis',
  medianTime(() => analyse(wide), 5),
  'ms',
);

const mode = findBoardMode(usual[0], 'TM11');
const rhos = Array.from({ length: 160 }, (_, i) => (0.045 * i) / 159);
const heights = Array.from({ length: 60 }, (_, i) => -0.005 + (0.015 * i) / 59);
report(
  'Field map of 160 × 60 points',
  medianTime(() => fieldStrength(mode, rhos, heights), 15),
  'ms',
);
