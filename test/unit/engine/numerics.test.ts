import fc from 'fast-check';
import assert from 'node:assert/strict';
import { besselJ1, besselJ1Prime, sphericalBessels } from '../../../src/engine/numerics/bessel';
import { gaussNodes } from '../../../src/engine/numerics/quadrature';
import { bracketedRoot, secantRoot } from '../../../src/engine/numerics/roots';
import { assertClose, between, simpson } from '../support';

describe('numerics', () => {
  it('gives J1 as Bessel’s integral does, on both sides of the switch to the expansion', () => {
    fc.assert(
      fc.property(between(0, 40), (x) => {
        const integral = simpson((angle) => Math.cos(angle - x * Math.sin(angle)), 0, Math.PI) / Math.PI;
        return Math.abs(besselJ1(x) - integral) < 1e-8;
      }),
    );
  });

  it('has the first zero of J1′ at the tabulated 1.84118378', () => {
    assertClose(bracketedRoot(besselJ1Prime, 1, 2.5, 1e-14), 1.8411837813406593, 1e-13);
  });

  it('gives spherical Bessel functions that meet Σ (2n + 1)·j_n² = 1, and tabulated values', () => {
    const values = new Float64Array(60);
    for (const x of [5, Math.PI * 2, 30]) {
      sphericalBessels(x, values);
      assertClose(
        values.reduce((sum, j, n) => sum + (2 * n + 1) * j * j, 0),
        1,
        1e-12,
      );
    }
    sphericalBessels(10, values);
    // Abramowitz and Stegun, table 10.5
    assertClose(values[10], 6.460515449e-2, 1e-9);
  });

  it('integrates a polynomial of degree 2n − 1 exactly with n Gauss points', () => {
    assertClose(
      gaussNodes(6, 0, 2).reduce((sum, { at, weight }) => sum + weight * at ** 11, 0),
      2 ** 12 / 12,
      1e-13,
    );
  });

  it('gives no root where there is none', () => {
    assert.equal(
      secantRoot((x) => x * x + 1, 0.3, 1, 1e-9),
      undefined,
    );
  });
});
