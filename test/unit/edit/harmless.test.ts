import assert from 'node:assert/strict';
import { parse } from 'yaml';
import { runToEnd } from '../../../src/common/work';
import { designOfForm, formOf } from '../../../src/design/form';
import { STOCK_SUBSTRATES } from '../../../src/design/substrates';
import { placeForAnnotation } from '../../../src/edit/commentPlaces';
import { proposeTags } from '../../../src/edit/proposals';
import { tagEdit } from '../../../src/edit/tagEdit';
import { writeBack } from '../../../src/edit/writeBack';
import { placeAnnotationJob } from '../../../src/jobs/annotating';
import { findLanguage } from '../../../src/read/languages';
import { applyEdits, readFile } from '../support';

const propose = (name, text) => runToEnd(proposeTags(text, findLanguage(name), []));
const ticked = (name, text) => propose(name, text).filter(({ isRecommended }) => isRecommended);
const annotated = (name, text) =>
  applyEdits(
    text,
    ticked(name, text).map((each) => tagEdit(each, each.unit ?? each.unitChoices[0])),
  );

describe('the ticks of Annotate This File', () => {
  // prettier-ignore
  const cases = [
    ['none of two rivals', 'a.py', 'er = 2.2\nh = 0.8e-3\nsub_h = 1.6e-3', ['er = 2.2']],
    ['one of two lines that agree', 'a.py', 'f = 2e9\nf_res = 2e9', ['f_res = 2e9']],
    ['the last of two assignments', 'a.py', 'r_mm = 16\nr_mm *= 1.05', ['r_mm *= 1.05']],
    ['no value of a branch against another', 'a.py', 'if x:\n  er = 2.2\nelse:\n  er = 4.4', []],
    ['no letter whose comment says otherwise', 'a.m', 'a = 0.02; % side of the ground\nr = 0.017; % patch radius', ['r = 0.017; % patch radius']],
    ['no radius and frequency that do not go together', 'a.py', 'f0 = 2.45e9\nradius_mm = 60\ner = 4.4', ['er = 4.4']],
    ['no height that no such disk could have', 'a.py', 'f0 = 24e9\nh_mm = 20\ner = 3', ['er = 3']],
    ['the board and not the air', 'history.txt', 'With Background\n .Epsilon "1"\nEnd With\nWith Material\n .Epsilon "3.5"\nEnd With', [' .Epsilon "3.5"']],
    ['nothing in a comment or a string', 'a.py', '"""\nfreq = 3e9\n"""\n# er = 2\nfreq = 2e9', ['freq = 2e9']],
    ['members and short forms', 'a.m', 'fc = 2.45e9;\nant2.Radius = 17e-3;\nh_patch = 1e-3;\ncu_sigma = 5e7;', ['fc = 2.45e9;', 'ant2.Radius = 17e-3;', 'h_patch = 1e-3;', 'cu_sigma = 5e7;']],
  ];
  for (const [what, name, text, lines] of cases)
    it(`go to ${what}`, () =>
      assert.deepEqual(
        ticked(name, text).map(({ line }) => line.text),
        lines,
      ));

  it('come with metres first for a value in metres', () => {
    const units = propose('a.py', 'h = 0.0016\nr = 0.017\nradius = 26e-3\nsub_h = 0.000787 * 2\nh_sub = 1.6');
    assert.deepEqual(
      units.map(({ unit, unitChoices }) => (unit ?? unitChoices[0]).symbol),
      ['m', 'm', 'm', 'm', 'mm'],
    );
  });
});

describe('a tag that we write', () => {
  const ownLines = [
    ['a.tcl', 'set h_mm 1.6', '#'],
    ['a.ini', 'h_mm = 1.6', ';'],
    ['a.properties', 'h_mm=1.6', '#'],
    ['a.bat', 'set h_mm=1.6', 'REM'],
    ['src/Makefile', 'H_MM = 1.6', '#'],
  ];
  for (const [name, line, sign] of ownLines) {
    it(`stands above its value in ${name}, and follows that value`, () => {
      const text = annotated(name, line);
      assert.equal(text, `${sign} @patchq height\n${line}`);
      assert.equal(readFile(name, text.replace('1.6', '0.8')).shared[0].value, 0.0008);
    });
  }

  it('is declined, with the reason, where no comment can stand', () => {
    assert.throws(() => propose('a.json', '{\n"er": 4.4\n}'), /cannot hold a comment/);
    assert.throws(() => propose('a.xml', '<b\n er="4.4"\n/>'), /no comment inside a tag/);
    assert.throws(() => propose('a.yaml', 'run: |\n  er = 4.4\n'), /block of text/);
  });

  it('goes on the last line of a continued statement', () => {
    assert.equal(annotated('a.py', 'h_mm = 1.2 \\\n  + 0.4'), 'h_mm = 1.2 \\\n  + 0.4  # @patchq height');
  });

  it('reads back where one line gets two', () => {
    for (const [name, line] of [
      ['a.bas', 'er = 4.4: tand = 0.02'],
      ['a.m', "d = dielectric('EpsilonR', 4.4, 'LossTangent', 0.02);"],
    ])
      assert.deepEqual(
        readFile(name, annotated(name, line)).shared.map(({ value }) => value),
        [4.4, 0.02],
      );
  });
});

describe('the place of an inserted annotation', () => {
  // The bar marks the cursor, and the number is the line in front of which the annotation goes.
  // prettier-ignore
  const cases = [
    ['a.s1p', '# GHz S RI\n1 ¦0 0', 1, '! @'], ['a.py', 'x = 1\ns = """\na¦\n"""', 1, '# @'], ['a.py', 'x = 1\ny = 2 \\\n + ¦1', 1, '# @'], ['a.m', 'y = 2 ...\n + ¦1;', 0, '% @'],
    ['a.xml', '<a>\n<b\n c="¦1"/>\n</a>', 1, '<!-- @ -->'], ['a.md', 'x\n\n| a |\n|-|\n| ¦1 |', 2, '<!-- @ -->'], ['a.md', '```c\nint ¦x;\n```', 1, '// @'], ['a.md', '---\ntitle: ¦x\n---\n', 1, '# @'], ['a.yaml', 'a: 1\nb: |\n  x\n  ¦y', 1, '# @'],
  ];
  for (const [name, marked, line, comment] of cases) {
    it(`changes nothing in ${name}: ${JSON.stringify(marked)}`, () => {
      const text = marked.replace('¦', '');
      const place = placeForAnnotation(text, findLanguage(name), marked.indexOf('¦'));
      assert.deepEqual([text.slice(0, place.offset).split('\n').length - 1, place.comment], [line, comment]);
    });
  }

  it('is declined in a kind of file whose comments are not known', () => {
    const place = (fileName, text) =>
      placeAnnotationJob({ part: { text, fileName, languageId: 'plaintext' }, cursor: 0 });
    assert.throws(() => place('/board.gbr', 'G04 x*'), /does not know how a comment is written/);
    assert.deepEqual([place('/notes.txt', 'x').comment, place('/board.xyz', '; x').comment], ['# @', '; @']);
  });

  it('is under a first line that must stay first', () => {
    assert.equal(placeForAnnotation('#!/bin/sh\nx', findLanguage('a.sh'), 0).isBelow, true);
  });
});

describe('writing back into YAML that reuses values', () => {
  function heightsAfter(text, ordinal) {
    const file = readFile('a.patchq.yaml', text);
    const placed = file.designs[ordinal];
    const after = designOfForm({ ...formOf(placed.read().given), height: '0.8' }, STOCK_SUBSTRATES);
    const { edits, remarks } = writeBack(file, placed, after, {}, text);
    const { designs } = parse(applyEdits(text, edits), { merge: true });
    return [designs.a.h, designs.b.h, ...remarks];
  }
  const ALIASED = 'er: 4\nf: 2 GHz\ndesigns:\n  a:\n    h: &t 1.6 mm\n  b:\n    h: *t\n';

  it('changes only the design with the alias', () =>
    assert.deepEqual(heightsAfter(ALIASED, 1), ['1.6 mm', '0.8 mm']));
  it('changes only the design with the anchor', () =>
    assert.deepEqual(heightsAfter(ALIASED, 0), ['0.8 mm', '1.6 mm']));

  const MERGED = 'er: 4\ndesigns:\n  a: &a\n    f: 2 GHz\n    h: 1.6 mm\n  b:\n    <<: *a\n    f: 3 GHz\n';
  it('overrides a merged value', () => assert.deepEqual(heightsAfter(MERGED, 1), ['1.6 mm', '0.8 mm']));
  it('leaves a map alone that another design merges, and says so', () =>
    assert.match(heightsAfter(MERGED, 0).join(), /^1\.6 mm,1\.6 mm,height is in a map that an alias uses/));
});
