import fc from 'fast-check';
import assert from 'node:assert/strict';
import { calculate, fit } from '../../../src/library';
import { assertClose, between, logBetween } from '../support';
import { chebyshev, decibelsOf, line, padded, patch, sweep, throughCable, touchstoneOf } from '../traces';

const F0 = 2.45e9;
const PIN = 1e-9;
const cables = fc.record({
  delay: between(0, 8e-9),
  loss: between(0.7, 1),
  noise: between(0, 0.002),
  seed: fc.integer({ min: 1, max: 1e9 }),
});

/** Sweeps one mode over two loaded widths on each side. */
function around(q, r, count = 201) {
  const reach = Math.min(0.6, (2 * (1 + r)) / q);
  return sweep(patch([[F0, q, r]], PIN), F0 * (1 - reach), F0 * (1 + reach), count);
}

const fitRows = (rows, options?) => fit('a.s1p', touchstoneOf(rows), options);
const codesOf = ({ problems }) => problems.map(({ code }) => code);
const holds = (...parts) => fc.assert(fc.property(...(parts as [never, never])), { numRuns: 25 });

function assertOnlyResonance({ resonances }, q) {
  assert.deepEqual(
    resonances.map(({ reliable }) => reliable),
    [true],
  );
  assertClose(resonances[0].unloadedQ, q, 0.05, 'Q');
}

describe('a trace as it is really measured', () => {
  it('gives a sound Q for a badly matched patch, with no warning', () => {
    holds(logBetween(30, 150), logBetween(0.1, 6), cables, (q, r, cable) => {
      const answer = fitRows(throughCable(around(q, r, 401), cable));
      assertOnlyResonance(answer, q);
      assert.deepEqual(answer.problems, []);
    });
  });

  it('is not split or spoilt by one bad sample, and says that it left it out', () => {
    holds(logBetween(0.3, 3), fc.integer({ min: 30, max: 70 }), cables, (r, at, cable) => {
      const rows = throughCable(around(40, r, 101), cable);
      rows[at] = [rows[at][0], 1.1, 0];
      const answer = fitRows(rows);
      assertOnlyResonance(answer, 40);
      assert.deepEqual(codesOf(answer), ['stray-points']);
    });
  });

  it('has a phase that turns the wrong way mended, and says so', () => {
    holds(logBetween(0.2, 4), cables, (r, cable) => {
      const answer = fitRows(throughCable(around(40, r), cable).map(([f, re, im]) => [f, re, -im]));
      assertOnlyResonance(answer, 40);
      assert.deepEqual(codesOf(answer), ['phase-reversed']);
    });
  });

  it('never passes two close modes off as one with another Q', () => {
    holds(between(0.1, 2.5), between(0.6, 1), logBetween(0.3, 1.5), cables, (split, balance, r, cable) => {
      const modes = [
        [F0 * (1 - split / 80), 40, r],
        [F0 * (1 + split / 80), 40, r * balance],
      ];
      const { resonances } = fitRows(throughCable(sweep(patch(modes, PIN), 2.15e9, 2.75e9, 201), cable));
      assert.ok(resonances.length > 0);
      for (const { unloadedQ } of resonances.filter(({ reliable }) => reliable))
        assertClose(unloadedQ, 40, 0.08);
    });
  });

  it('finds the patch, and nothing else, under the ripple of a poor connector', () => {
    const antenna = line(1.03, 3e-9, padded(0.85, patch([[F0, 40, 1]], PIN)));
    const { resonances } = fitRows(sweep(antenna, 1.5e9, 3.5e9, 1001));
    assert.equal(resonances.length, 1);
    assertClose(resonances[0].unloadedQ, 40, 0.1);
  });
});

describe('a magnitude alone', () => {
  it('gives the loaded Q and both unloaded Qs, and picks one only when it is told which', () => {
    holds(logBetween(30, 150), fc.oneof(between(0.2, 0.8), between(1.3, 4)), cables, (q, beta, cable) => {
      const reach = (2 * (1 + beta)) / q;
      const text = decibelsOf(
        throughCable(sweep(patch([[F0, q, beta]]), F0 * (1 - reach), F0 * (1 + reach), 201), cable),
      );
      const [open] = fit('a.csv', text).resonances;
      assert.deepEqual([open.unloadedQ, open.coupling, open.delay, open.reliable], [null, null, null, true]);
      assertClose(open.loadedQ, q / (1 + beta), 0.02);
      assertClose(beta > 1 ? open.unloadedQIfUnder : open.unloadedQIfOver, q / beta, 0.03);
      assertOnlyResonance(fit('a.csv', text, { coupling: beta > 1 ? 'over' : 'under' }), q);
    });
  });

  it('gives er once the coupling is known', () => {
    const board = { radius: '17mm', h: '1.6mm' };
    const { frequency, qTotal } = calculate({ ...board, er: 4.4, tand: 0.02 }).fullWave;
    const text = decibelsOf(sweep(patch([[frequency, qTotal, 2]], PIN), 2e9, 2.8e9, 201));
    assert.equal(fit('a.csv', text, { board }).resonances[0].er, null);
    assertClose(fit('a.csv', text, { board, coupling: 'over' }).resonances[0].er, 4.4, 0.005);
  });
});

describe('what is no antenna', () => {
  const board = { radius: '17mm', h: '1.6mm' };

  function assertNoResonance(impedanceAt, cable) {
    const rows = throughCable(sweep(impedanceAt, 0.5e9, 4e9, 601), cable);
    for (const { resonances } of [fitRows(rows), fit('a.csv', decibelsOf(rows))])
      assert.deepEqual(
        resonances.filter(({ reliable }) => reliable),
        [],
      );
  }

  it('has no reliable resonance as a mismatched line', () => {
    holds(logBetween(0.2, 5), logBetween(0.4e-9, 4e-9), cables, (z, delay, cable) =>
      assertNoResonance(
        line(z, delay, () => [1, 0]),
        cable,
      ),
    );
  });

  it('has none as a shorted, lossy cable behind a poor connector', () => {
    holds(
      logBetween(0.7, 1.4),
      logBetween(0.5e-9, 10e-9),
      between(0.3, 0.98),
      cables,
      (z, delay, share, cable) =>
        assertNoResonance(
          line(
            z,
            1e-10,
            line(
              1,
              delay,
              padded(share, () => [1e-6, 0]),
            ),
          ),
          cable,
        ),
    );
  });

  it('has none as a filter', () => {
    const detunings = fc.constantFrom(
      (f) => f / 2e9,
      (f) => -2e9 / f,
      (f) => (f / 2e9 - 2e9 / f) / 0.1,
    );
    holds(
      fc.constantFrom(3, 5, 7),
      logBetween(0.01, 1),
      detunings,
      cables,
      (order, ripple, detuningAt, cable) => assertNoResonance(chebyshev(order, ripple, detuningAt), cable),
    );
  });

  it('gets no er as a plain line', () => {
    const answer = fitRows(
      sweep(
        line(1.1, 0.5e-9, () => [1, 0]),
        1e9,
        3e9,
        101,
      ),
      { board },
    );
    assert.deepEqual([answer.resonances, codesOf(answer)], [[], ['no-resonance']]);
  });

  it('is told from one by the power that reaches its second port', () => {
    const withTransmission = (share) => {
      const rows = around(40, 1).map(
        ([f, re, im]) => `${f} ${re} ${im} ${Math.sqrt(share * (1 - re * re - im * im))} 0 0 0 0 0`,
      );
      const [{ reliable, er }] = fit('a.s2p', `# Hz RI\n${rows.join('\n')}`, { board }).resonances;
      return [reliable, er !== null];
    };
    assert.deepEqual(
      [withTransmission(0.02), withTransmission(0.9)],
      [
        [true, true],
        [false, false],
      ],
    );
  });
});

describe('the modes of a measured disk', () => {
  const disk = { radius: '17mm', h: '0.8mm', board_diameter: '70mm' };
  const { asBuilt } = calculate({ ...disk, er: 4.4, tand: 0.02 }, { modes: true });
  // The feed is such that the higher modes have the deeper dips.
  const modes = [
    [asBuilt.frequency, asBuilt.qTotal, 3],
    ...asBuilt.modes.map(({ frequency, qTotal }) => [frequency, qTotal, 1]),
  ];
  // The pin's 0.45 nH stands for all higher modes, and these three bring 0.16 nH of it themselves.
  const fitFrom = (from, to, board) =>
    fitRows(sweep(patch(modes, 0.29e-9), from, to, 801), { board: { ...disk, ...board } });

  for (const board of [{}, { substrate: 'FR4' }, { f: '2.45GHz' }, { er: 2.2 }]) {
    it(`are named, with TM11 first and er from it alone, given ${JSON.stringify(board)}`, () => {
      const [first, ...others] = fitFrom(2e9, 6e9, board).resonances;
      assert.equal(first.mode, 'TM11');
      assertClose(first.er, 4.4, 0.003);
      others.sort((a, b) => a.loadedFrequency - b.loadedFrequency);
      assert.deepEqual(
        others.map(({ mode, er }) => [mode, er]),
        [
          ['TM21', null],
          ['TM02', null],
          ['TM31', null],
        ],
      );
    });
  }

  it('give no er where the sweep misses TM11', () => {
    for (const answer of [fitFrom(3.5e9, 4.5e9, { substrate: 'FR4' }), fitFrom(3.5e9, 6e9, {})]) {
      assert.ok(answer.resonances.some(({ mode }) => mode === 'TM21'));
      assert.ok(answer.resonances.every(({ er }) => er === null));
      assert.ok(codesOf(answer).includes('unexplained'));
    }
  });

  it('warn where the only dip is far from the design’s TM11, and from its other modes', () => {
    assert.deepEqual(codesOf(fitFrom(2e9, 3e9, { er: 2.2 })), ['far-from-design']);
  });
});
