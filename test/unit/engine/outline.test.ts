// outlines.json is from a separate SciPy solver, and measured-rectangles.csv holds published measurements.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { runToEnd } from '../../../src/common/work';
import { wavenumber } from '../../../src/engine/constants';
import { areaOf, copperOutline } from '../../../src/engine/copper';
import { lineImpedance } from '../../../src/engine/feed/microstrip';
import { bandAbout, lineReflection } from '../../../src/engine/feed/response';
import { abs } from '../../../src/engine/numerics/complex';
import { freeModeOf } from '../../../src/engine/outline/freeMode';
import { meshOf } from '../../../src/engine/outline/mesh';
import { splitDisk } from '../../../src/engine/shaped/ellipse';
import { solveLineFed } from '../../../src/engine/shaped/lineFed';
import { plainDiskOf, totalOf } from '../../../src/engine/shaped/plainDisk';
import { solveFullWave } from '../../../src/engine/slab/model';
import outlines from '../../fixtures/reference/outlines.json';
import { assertClose, between, logBetween, readCsv, specificationWith } from '../support';
import { solveRectangle } from './rectangles';

/** The plain disk of thin perfect metal on an endless slab, by both solvers. */
function diskOnSlab({ radius, height, er, tand }) {
  const hankel = solveFullWave(specificationWith({ radius, height, er, tand, conductivity: Infinity }));
  const { frequency, qSp, qSw, qD } = hankel;
  const truth = { frequency, qRadiation: 1 / (1 / qSp + 1 / qSw), qD, qC: Infinity };
  return { hankel, disk: runToEnd(plainDiskOf(radius, { gap: 0, thickness: height, er, tand }, truth)) };
}

const inMetres = ({ er, tand, ellipticity, ...lengths }) => ({
  ...Object.fromEntries(Object.entries(lengths).map(([name, value]) => [name, value / 1000])),
  er,
  tand,
  ellipticity,
});

describe('the outline solver', function () {
  this.timeout(120_000);

  it('reads a plain disk as the Hankel solver does, before any bias is taken out', () => {
    const boards = fc.record({
      radius: logBetween(0.004, 0.09),
      share: logBetween(0.01, 0.25),
      er: fc.constantFrom(1, 2.2, 3, 3.55, 4.4, 6.15, 10.2),
      tand: fc.constantFrom(0, 0.001, 0.003, 0.02),
    });
    fc.assert(
      fc.property(boards, ({ radius, share, er, tand }) => {
        const { hankel, disk } = diskOnSlab({ radius, height: share * radius, er, tand });
        assertClose(disk.own.wavenumber, wavenumber(hankel.frequency), 0.002, 'frequency');
        assertClose(1 / (disk.own.radiation + disk.own.dielectric), hankel.qTotal, 0.01, 'Q');
      }),
      { numRuns: 25 },
    );
  });

  for (const { name, millimetres, bestMatch, s11There, vswr2Band } of outlines.filter(
    (each) => each.bestMatch,
  )) {
    it(`gives the S11 of ${name}`, () => {
      const given = inMetres(millimetres);
      const { radius, height, er, tand } = given;
      const line = {
        width: given.line_width,
        inset: given.inset ?? null,
        insetGap: given.inset_gap ?? null,
        transformerWidth: given.transformer_width ?? null,
        transformerLength: given.transformer_length ?? null,
        end: given.port,
      };
      const setting = { slab: { height, er, tand, mur: 1 }, conductivity: Infinity, z0: 50 };
      const { dip, response } = runToEnd(
        solveLineFed({ radius, ellipticity: 1, line }, diskOnSlab(given).disk, setting),
      );
      assertClose(dip.frequency, bestMatch, 0.002, 'best match');
      assert.ok(Math.abs(dip.reflection - s11There) <= 0.04, `|S11| is ${dip.reflection}`);
      const band = bandAbout((f) => abs(lineReflection(response, f)), 1 / 3, dip.frequency, response.span);
      if (!vswr2Band) return assert.equal(band, undefined);
      assertClose(band.low, vswr2Band[0], 0.002, 'lower edge');
      assertClose(band.high, vswr2Band[1], 0.002, 'upper edge');
      assertClose(band.high - band.low, vswr2Band[1] - vswr2Band[0], 0.015, 'width of the band');
    });
  }

  for (const { name, millimetres, modes } of outlines.filter((each) => each.modes)) {
    it(`splits ${name}`, () => {
      const given = inMetres(millimetres);
      const found = runToEnd(splitDisk(diskOnSlab(given).disk, given.ellipticity)).modes;
      modes.forEach(({ frequency, qTotal }, index) => {
        assertClose(found[index].frequency, frequency, 0.002, 'frequency');
        assertClose(1 / totalOf(found[index].losses), qTotal, 0.015, 'Q');
      });
      assertClose(
        found[1].frequency - found[0].frequency,
        modes[1].frequency - modes[0].frequency,
        0.03,
        'split',
      );
    });
  }

  for (const row of readCsv('reference/measured-rectangles.csv')) {
    it(`finds the measured resonance of a rectangle of ${row.length_mm} by ${row.width_mm} mm`, () => {
      assertClose(solveRectangle(row), row.measured_mhz * 1e6, 0.025, 'frequency');
    });
  }

  it('takes a polygon with no mirror plane, and gives the same mode as with one', () => {
    const corners = [
      [0.015, 0.02],
      [-0.015, 0.02],
      [-0.015, -0.02],
      [0.015, -0.02],
    ];
    const turned = corners.map(([x, y]) => [0.96 * x - 0.28 * y + 0.1, 0.28 * x + 0.96 * y]);
    const stack = { gap: 0, thickness: 0.0016, er: 4.4, tand: 0 };
    const [upright, askew] = [corners, turned].map((each) => {
      const mesh = meshOf(
        { corners: each, hasPort: false, isMirrored: each === corners },
        { cell: 0.004, height: 0.0016 },
      );
      return runToEnd(freeModeOf(mesh, stack, { centre: wavenumber(2.3e9), spacing: 0.06 }));
    });
    assertClose(askew.wavenumber, upright.wavenumber, 0.001, 'frequency');
    assertClose(askew.radiation, upright.radiation, 0.01, '1/Q');
  });

  it('gives no mesh for an outline that crosses itself', () => {
    const corners = [
      [0, 0],
      [0.02, 0.02],
      [0.02, 0],
      [0, 0.02],
    ];
    assert.equal(
      meshOf({ corners, hasPort: false, isMirrored: false }, { cell: 0.004, height: 0.001 }),
      undefined,
    );
  });
});

describe('the copper’s outline', () => {
  it('keeps the area of the disk, with few corners as with many', () => {
    fc.assert(
      fc.property(between(1, 1.5), fc.constantFrom(24, 40, 360), (ellipticity, sides) => {
        assertClose(
          areaOf(copperOutline({ radius: 0.02, ellipticity }, sides)),
          Math.PI * 0.02 ** 2,
          1e-9,
          'area',
        );
      }),
    );
  });
});

describe('a microstrip line', () => {
  it('has the impedance of the worked example in Pozar’s Microwave Engineering', () => {
    // Example 3.7 of the 4th edition finds 0.483 mm for 50 Ω on 0.5 mm of alumina.
    assertClose(lineImpedance(0.483e-3, { height: 0.5e-3, er: 9.9, mur: 1, tand: 0 }), 50, 0.01, 'Z');
  });
});
