// Runs one design's exported script in Debian's openEMS, and reads what it prints.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { exportDesign, fit } = require('../dist/library');
const { ensurePython } = require('../test/host/debian');

/** A figure that this kind of script does not print is NaN. */
function figuresOf(log) {
  const number = (pattern) => Number(pattern.exec(log)?.[1]);
  const trace = fs.readFileSync(/S11 is in (.*)/.exec(log)[1]);
  const resonance = 1e9 * number(/Resonance.*: ([\d.]+) GHz/);
  return {
    isMaskLeftOut: /^- the solder mask/m.test(log),
    resonance,
    unloadedQ: resonance ? fit('patch.s1p', trace).resonances[0].unloadedQ : NaN,
    bestMatch: 1e9 * number(/Best match: ([\d.]+) GHz/),
    reflection: number(/Best match: .*\|S11\| ([\d.]+)/),
    roundestAt: 1e9 * number(/Best axial ratio: ([\d.]+) GHz/),
    axialRatioDb: number(/Best axial ratio: .* ([\d.]+) dB/),
    reflectionAtRoundest: number(/\|S11\| there: ([\d.]+)/),
    farFieldHand: /(\w+)-hand \(IEEE\)/.exec(log)?.[1],
    turningHand: /which is (\w+)-hand/.exec(log)?.[1],
  };
}

function simulate(design, options) {
  const python = ensurePython({ openEMS: 'python3-openems' });
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'patchq-bench-'));
  try {
    fs.writeFileSync(path.join(folder, 'patch.py'), exportDesign('openems', design));
    const start = performance.now();
    const log = execFileSync(python, ['patch.py', ...options], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, TMPDIR: folder },
      stdio: 'pipe',
    });
    return { seconds: (performance.now() - start) / 1000, ...figuresOf(log) };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { simulate };
