// Runs an exported script in openEMS, by default for a finite board, which takes minutes, and prints both answers and both times.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { calculate, exportDesign, fit } = require('../dist/library');
const { ensurePython } = require('../test/host/debian');

const pairs = process.argv.slice(2).map((pair) => pair.split('='));
const design =
  pairs.length > 0
    ? Object.fromEntries(pairs)
    : { radius: '16.5mm', height: '1.6mm', substrate: 'FR-4', board_diameter: '75mm' };
const python = ensurePython({ openEMS: 'python3-openems' });
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'patchq-bench-'));
fs.writeFileSync(path.join(folder, 'patch.py'), exportDesign('openems', design));

const designed = calculate(design);
let start = performance.now();
// The script's metal is perfect and has no thickness, and it has no mask.
const bare = designed.asBuilt ? { copper: 0, mask: 0 } : {};
const { radius } = designed.asBuilt ?? designed.fullWave;
const solved = calculate({ ...design, ...bare, radius, conductivity: 'pec' });
const ours = solved.asBuilt ?? solved.fullWave;
const ourTime = performance.now() - start;
start = performance.now();
const log = execFileSync(python, ['patch.py'], {
  cwd: folder,
  encoding: 'utf8',
  env: { ...process.env, TMPDIR: folder },
  stdio: 'pipe',
});
const theirTime = performance.now() - start;
const resonance = 1e9 * Number(/Resonance.*: ([\d.]+) GHz/.exec(log)[1]);
const [{ unloadedQ }] = fit('patch.s1p', fs.readFileSync(/S11 is in (.*)/.exec(log)[1])).resonances;
fs.rmSync(folder, { recursive: true });

const gap = resonance / ours.frequency - 1;
console.log(
  `Patch Q  ${(ours.frequency / 1e9).toFixed(4)} GHz  Q ${ours.qTotal.toFixed(1)}  ${ourTime.toFixed(1)} ms`,
);
console.log(
  `openEMS  ${(resonance / 1e9).toFixed(4)} GHz  Q ${unloadedQ.toFixed(1)}  ${(theirTime / 1000).toFixed(0)} s`,
);
console.log(`The resonances differ by ${(100 * gap).toFixed(2)} %; the limit is 2 %.`);
process.exitCode = Math.abs(gap) <= 0.02 ? 0 : 1;
