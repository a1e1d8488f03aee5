import assert from 'node:assert/strict';
import { runToEnd } from '../../../src/common/work';
import { STOCK_SUBSTRATES } from '../../../src/design/substrates';
import { evaluateTable } from '../../../src/jobs/evaluateTable';
import { check } from '../../../src/library';
import { assertClose } from '../support';

const checked = (text) => check('a.csv', text, { model: 'cad' });
const withColumn = (title, cell) =>
  `f (GHz),substrate,h (mm),"${title}"\n2.45,FR-4,1.6,${cell}\n2.45,FR-4,1.6,${cell}`;
const codesOf = ({ problems }) => problems.map(({ code }) => code);

function evaluated(content) {
  const pieces = [];
  runToEnd(evaluateTable({ content, catalogue: STOCK_SUBSTRATES }, (piece) => pieces.push(piece)));
  return pieces.join('');
}

describe('a table’s header', () => {
  // prettier-ignore
  const understood = [
    ['Dk @ 10 GHz', 4.1, 'er', 4.1], ['Dk (10GHz)', 4.1, 'er', 4.1], ['εr at 1 MHz', 4.1, 'er', 4.1], ['Design Dk', 4.1, 'er', 4.1], ['Rel. permittivity (typ.)', 4.1, 'er', 4.1], ['eps_sub', 4.1, 'er', 4.1], ['Dk_10GHz', 4.1, 'er', 4.1],
    ['Df@2.5GHz', 0.01, 'tand', 0.01], ['tan δ (%)', 1, 'tand', 0.01], ['Loss tangent (at 10 GHz)', 0.01, 'tand', 0.01], ['Disc diam. [mm]', 34, 'radius', 0.017], ['Ø (mm)', 34, 'radius', 0.017], ['Radius (mm) nominal', 17, 'radius', 0.017], ['r_patch_mm', 17, 'radius', 0.017],
  ];
  for (const [title, cell, name, expected] of understood) {
    it(`is understood as ${name}: ${title}`, () => {
      const result = checked(withColumn(title, cell));
      assertClose(result.designs[0].input[name], expected, 1e-12);
      assert.ok(!codesOf(result).includes('unused-column'));
    });
  }

  it('may start with a comment sign', () => {
    assert.equal(checked('# freq_MHz,h_mm,er\n915,1.6,4.4').designs[0].input.frequency, 915e6);
  });

  for (const title of [
    'Measured Dk',
    'Dk (process)',
    'Max radius (mm)',
    'Feed radius (mm)',
    'Sim. freq (GHz)',
    'Total thickness (mm)',
    'Board (mm)',
    'Gap',
  ]) {
    it(`draws one warning, and changes no value, where it only looks like a parameter: ${title}`, () => {
      const result = checked(withColumn(title, 3));
      assert.deepEqual(codesOf(result), ['unused-column']);
      assert.deepEqual(result.designs[0].input, checked(withColumn('x', 3)).designs[0].input);
    });
  }

  it('draws none for a column of words, or of other things', () => {
    for (const [title, cell] of [
      ['Frequency band', 'ISM'],
      ['Price', 3],
      ['Gain (dBi)', 3],
      ['R (ohm)', 50],
      ['Batch a', 3],
    ])
      assert.deepEqual(codesOf(checked(withColumn(title, cell))), [], title);
  });

  it('has its warning on each row of the evaluated table, whose own columns draw none', () => {
    assert.equal(
      evaluated(withColumn('Measured Dk', 3)).match(/warning: Column “Measured Dk” is not used/g).length,
      2,
    );
    assert.deepEqual(codesOf(checked(evaluated(withColumn('x', 3)))), []);
  });

  it('is an error that names both columns where two could be one parameter', () => {
    const { designs, problems } = checked(withColumn('Diel. thk (um)', 35));
    assert.deepEqual(designs, []);
    assert.match(problems[0].message, /“h \(mm\)” and “Diel\. thk \(um\)” could each be height/);
  });
});
