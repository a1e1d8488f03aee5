import assert from 'node:assert/strict';
import { marked } from 'marked';
import Papa from 'papaparse';
import { designOfForm } from '../../../src/design/form';
import { runToEnd } from '../../../src/common/work';
import { STOCK_SUBSTRATES } from '../../../src/design/substrates';
import { EXPORT_FORMATS } from '../../../src/formats/exports';
import { writeReport } from '../../../src/formats/report';
import { evaluateTable } from '../../../src/formats/resultTable';
import { check, exportDesign } from '../../../src/library';
import { evaluate } from '../../../src/study/evaluate';
import { assertClose, HOSTILE_NAMES, readFile } from '../support';

const named = (name) =>
  evaluate(designOfForm({ frequency: '2.45', height: '1.6', substrate: 'FR-4' }, STOCK_SUBSTRATES, name));

describe('exports', () => {
  for (const { id, extension, write } of EXPORT_FORMATS) {
    it(`${id} says which model it used, and reads back as the same design`, () => {
      const text = write(named('wifi'));
      assert.match(text, /from the full-wave model/);
      assert.match(
        exportDesign(id, { f: '2.45GHz', h: '1.6mm', er: 4.4 }, { model: 'cad' }),
        /from the CAD formula/,
      );
      const { designs, problems } = check(`patch.${extension}`, text);
      assert.deepEqual([designs.map(({ name }) => name), problems], [['wifi'], []]);
      assertClose(designs[0].fullWave.radius, 0.0165052093, 1e-4);
      assertClose(designs[0].fullWave.qTotal, 28.8308089, 0.002);
    });
  }

  it('keep a name inside its marker in Touchstone, DXF and Python', () => {
    for (const { write } of EXPORT_FORMATS.filter(({ id }) => id !== 'report')) {
      for (const name of HOSTILE_NAMES)
        assert.equal(write(named(name)).replace(/@patchq\([\w .+-]*\)/g, '@patchq'), write(named(null)));
    }
  });

  it('keep a name as text in the report', () => {
    const tags = (html) => html.match(/<[^>]*>/g).map((tag) => tag.replace(/^<!--.*/, 'comment'));
    for (const name of HOSTILE_NAMES) {
      const html = marked.parse(writeReport(named(name)));
      assert.deepEqual(tags(html), tags(marked.parse(writeReport(named('plain')))), name);
      const title = /<h1>Circular patch: (.*)<\/h1>/
        .exec(html)[1]
        .replace(
          /&(\w+|#39);/g,
          (_, entity) => ({ lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'" })[entity],
        );
      assert.equal(title, name.replace('\n', ' '));
    }
  });
});

describe('an evaluated table', () => {
  const evaluated = (text) => runToEnd(evaluateTable(readFile('a.csv', text), 'both')).join('');

  it('keeps every row and column, and says why a row has no result', () => {
    const [good, bad] = Papa.parse(evaluated('f (GHz),h (mm),er,Note\n2.45,1.6,4.4,"a, b"\n2.45,1.6,0.4,c'), {
      header: true,
    }).data;
    assert.deepEqual([good.Note, good['cad.qSp'], bad.Note, bad['cad.qSp']], ['a, b', '77.02836', 'c', '']);
    assert.match(bad.problems, /^error: er 0.4/);
  });

  it('makes formulas safe, and leaves negative numbers alone', () => {
    const [header, row] = Papa.parse(
      evaluated('f (GHz),h (mm),er,=A1,b,c,d,e\n2,1,4,=1+1,@x,+cmd,"-2+3\nx",-1.5'),
    ).data;
    assert.deepEqual([header[3], ...row.slice(3, 8)], ["'=A1", "'=1+1", "'@x", "'+cmd", "'-2+3\nx", '-1.5']);
  });

  it('keeps the title, separator and decimal comma, and is the same when evaluated again', () => {
    const once = evaluated('Patches;;\nf (GHz);h (mm);er\n2,45;1,6;4,4');
    assert.match(once, /^Patches;;\n.*\n2,45;1,6;4,4;77,02836;/);
    assert.equal(evaluated(once), once);
  });
});
