// Prints the tables of docs/models.md: the CAD formula against the full-wave solver, and that against the references.
const fs = require('node:fs');
const path = require('node:path');
const Papa = require('papaparse');
const { calculate } = require('../dist/library');
const references = require('../test/fixtures/reference/designs.json');

const THICKNESSES = [0.005, 0.02, 0.05, 0.1, 0.2, 0.4];
const percent = (ratio, digits) => `${ratio < 1 ? '−' : '+'}${Math.abs(100 * (ratio - 1)).toFixed(digits)}`;

function printTable([header, ...rows]) {
  const lines = [header, header.map((_, i) => (i ? '--:' : '---')), ...rows];
  console.log(lines.map((cells) => `| ${cells.join(' | ')} |\n`).join(''));
}

console.log('CAD over full-wave for the same disk, in %: frequency / Q_sp\n');
printTable([
  ['εr', ...THICKNESSES.map((d) => `h/a ${d}`)],
  ...[1, 2.2, 4.4, 10.2, 40].map((er) => [
    er,
    ...THICKNESSES.map((d) => {
      const { cad, fullWave } = calculate({ radius: 0.02, height: 0.02 * d, er });
      return `${percent(cad.frequency / fullWave.frequency, 1)} / ${percent(cad.qSp / fullWave.qSp, 0)}`;
    }),
  ]),
]);

console.log('Full-wave over the FDTD solvers, in %\n');
const fdtd = Papa.parse(
  fs.readFileSync(path.join(__dirname, '../test/fixtures/reference/fdtd.csv'), 'utf8'),
  { header: true, dynamicTyping: true },
);
printTable([
  ['Solver', 'εr', 'h/a', 'Frequency', 'Q', 'Resistance'],
  ...fdtd.data
    .filter(({ cell_mm }) => cell_mm === 0)
    .map((row) => {
      const { er, tand, radius_mm, height_mm, feed_mm } = row;
      const { fullWave } = calculate({ er, tand, radius_mm, height_mm, feed_mm, conductivity: 'pec' });
      const resistance = row.resistance_ohm ? percent(fullWave.feedResistance / row.resistance_ohm, 1) : '';
      return [
        row.solver,
        er,
        (height_mm / radius_mm).toFixed(2),
        percent(fullWave.frequency / (row.frequency_ghz * 1e9), 2),
        percent(fullWave.qTotal / row.q, 1),
        resistance,
      ];
    }),
]);

const worst = (model, keys) =>
  Math.max(
    ...references.flatMap((design) => {
      const result = calculate(design.input)[model];
      return Object.entries(design[model])
        .filter(([key, value]) => value !== null && keys.test(key))
        .map(([key, value]) => Math.abs(result[key] / value - 1));
    }),
  ).toExponential(0);
console.log('Largest relative difference from the SciPy implementation\n');
printTable([
  ['Figures', 'Difference'],
  ['CAD, all', worst('cad', /./)],
  ['Full-wave frequency and radius', worst('fullWave', /frequency|radius/)],
  [
    'Full-wave Qs, efficiency, bandwidth, directivity and gain',
    worst('fullWave', /^q|efficiency|bandwidth|directivity|gain/),
  ],
  ['Full-wave feed resistance', worst('fullWave', /Resistance/)],
]);
