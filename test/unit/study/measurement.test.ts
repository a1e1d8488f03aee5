import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { calculate, exportDesign, fit } from '../../../src/library';
import { assertClose, between, errorsOf, logBetween, root } from '../support';
import { patch, sweep, throughCable, touchstoneOf } from '../traces';

const rowsOf = (touchstone) =>
  touchstone
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(' ').map(Number));

const measured = (rows, cable?) => touchstoneOf(throughCable(rows, cable));
const resonators = (modes, from, to, count) => sweep(patch(modes), from, to, count);

describe('Q from S11', () => {
  it('finds Q, coupling and delay of a textbook resonator, over- or under-coupled, behind a lossy cable', () => {
    fc.assert(
      fc.property(
        logBetween(50, 5000),
        logBetween(0.1, 5),
        between(0, 20e-9),
        between(0.5, 1),
        (q, beta, delay, loss) => {
          const reach = (2 * (1 + beta)) / q;
          const [found, ...others] = fit(
            'a.s1p',
            measured(resonators([[2e9, q, beta]], 2e9 * (1 - reach), 2e9 * (1 + reach), 201), {
              delay,
              loss,
            }),
          ).resonances;
          assert.deepEqual([others, found.reliable], [[], true]);
          assertClose(found.unloadedQ, q, 0.005, 'Q');
          assertClose(found.coupling, beta, 0.005, 'β');
          assert.ok(Math.abs(found.delay - delay) < 0.02 * (q / 2e9 / Math.PI), `delay ${found.delay}`);
        },
      ),
      { numRuns: 40 },
    );
  });

  it('fits our own exports for thin substrates back to Q within 5 % and er within 1 %, with noise and delay', () => {
    const boards = fc.record({
      radius: between(0.005, 0.05),
      d: between(0.02, 0.1),
      er: between(1, 11),
      tand: between(0.0005, 0.02),
    });
    const cables = fc.record({
      delay: between(0, 10e-9),
      loss: between(0.7, 1),
      noise: between(0, 0.005),
      seed: fc.integer({ min: 1, max: 1e9 }),
    });
    fc.assert(
      fc.property(boards, cables, ({ d, ...board }, cable) => {
        const design = { ...board, height: d * board.radius };
        const [found] = fit('a.s1p', measured(rowsOf(exportDesign('s1p', design)), cable), {
          board: { radius: design.radius, height: design.height },
        }).resonances;
        assertClose(found.unloadedQ, calculate(design).fullWave.qTotal, 0.05, 'Q');
        assertClose(found.er, design.er, 0.01, 'er');
      }),
      { numRuns: 40 },
    );
  });

  it('gives the tand of the board, and the radius that hits the target on it', () => {
    const text = measured(
      rowsOf(exportDesign('s1p', { radius: '17mm', h: '1.6mm', er: 4.4, tand: 0.02, feed: '7mm' })),
      { delay: 3e-9 },
    );
    const [{ tand, radiusForTarget }] = fit('a.s1p', text, {
      board: { radius: '17mm', h: '1.6mm', f: '2.45GHz' },
    }).resonances;
    assertClose(tand, 0.02, 0.005);
    assertClose(radiusForTarget, 0.0165052093, 1e-4);
  });

  it('finds each resonance of a wide sweep, the deepest first, or only that in a chosen span', () => {
    const text = measured(
      resonators(
        [
          [1.5e9, 80, 0.4],
          [2.4e9, 60, 1.1],
          [3.6e9, 120, 2],
        ],
        1e9,
        4e9,
        1601,
      ),
      { delay: 4e-9, loss: 0.9, noise: 0.003 },
    );
    const { resonances } = fit('a.s1p', text);
    assert.equal(resonances.length, 3);
    [60, 120, 80].forEach((q, i) => assertClose(resonances[i].unloadedQ, q, 0.03));
    const chosen = fit('a.s1p', text, { span: ['1.45GHz', '1.55GHz'] }).resonances;
    assert.deepEqual(
      chosen.map(({ loadedFrequency }) => Math.round(loadedFrequency / 1e7)),
      [150],
    );
  });

  it('gives the −10 dB band of a matched resonator, which is 2/(3·Q0)', () => {
    const [{ band }] = fit('a.s1p', measured(resonators([[2e9, 100, 1]], 1.9e9, 2.1e9, 801))).resonances;
    assertClose((band.high - band.low) / 2e9, 2 / 300, 0.002);
  });

  const poor = {
    'two modes that overlap': measured(
      resonators(
        [
          [2e9, 50, 0.8],
          [2.03e9, 50, 0.8],
        ],
        1.8e9,
        2.2e9,
        401,
      ),
    ),
    'heavy noise': measured(resonators([[2e9, 50, 1]], 1.8e9, 2.2e9, 61), { noise: 0.05 }),
    'too coarse a sweep': measured(resonators([[2e9, 500, 1]], 1.5e9, 2.5e9, 101)),
    'a sweep that ends inside the dip': measured(resonators([[2e9, 50, 1]], 1.99e9, 2.2e9, 201)),
  };
  for (const [what, text] of Object.entries(poor)) {
    it(`flags ${what} as a poor fit`, () => {
      const { resonances, problems } = fit('a.s1p', text);
      assert.deepEqual([resonances[0].reliable, problems[0].code], [false, 'poor-fit']);
    });
  }

  it('finds no resonance in a noisy cable', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e9 }), between(0, 0.03), (seed, noise) => {
        const text = measured(resonators([], 1e9, 3e9, 801), { delay: 5e-9, loss: 0.9, noise, seed });
        return errorsOf(fit('a.s1p', text))[0].code === 'no-resonance';
      }),
      { numRuns: 30 },
    );
  });

  it('fits openEMS’s own S11 to the Q that the solver predicts', () => {
    const [found] = fit('a.s1p', readFileSync(join(root, 'examples/first_board.s1p'))).resonances;
    assertClose(
      found.unloadedQ,
      calculate({ radius: '17mm', h: '1.6mm', substrate: 'FR4', conductivity: 'pec' }).fullWave.qTotal,
      0.04,
    );
  });

  // Other people's measurements stay out of the project: a folder of them, with an expected.json, is named from outside.
  const outside = process.env.PATCHQ_TOUCHSTONE_SAMPLES;
  const samples = outside ? JSON.parse(readFileSync(join(outside, 'expected.json'), 'utf8')) : {};
  for (const name of Object.keys(samples)) {
    it(`fits ${name}`, () => {
      const { flags = '', tolerance, loadedFrequency, gives, or, ...figures } = samples[name];
      const board = Object.fromEntries([...flags.matchAll(/--(\S+) (\S+)/g)].map(([, ...pair]) => pair));
      const { resonances, problems } = fit(name, readFileSync(join(outside, name)), { board });
      const found = resonances.find(({ reliable }) => reliable);
      if (gives || (or && !found)) return assert.ok(!found && problems.length > 0);
      for (const [figure, value] of Object.entries(figures))
        assertClose(found[figure], value, tolerance, figure);
      if (loadedFrequency)
        assertClose(found.loadedFrequency, loadedFrequency, 0.01 / (figures.unloadedQ ?? figures.loadedQ));
    });
  }
});
