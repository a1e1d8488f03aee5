import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertClose, fixture, root } from '../support';
import { json, patchq } from './support';

const WIFI = '--frequency 2.45GHz --height 1.6mm --er 4.4';
const SHARED =
  'frequency radius qSp qSw qD qC qTotal efficiency bandwidth directivity gain feed feedResistance matchedFeed matchFrequency'.split(
    ' ',
  );

describe('the command line', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'patchq-cli-'))));
  after(() => rmSync(folder, { recursive: true }));

  it('prints text for people, and warnings apart', async () => {
    const { status, out, err } = await patchq(`calc ${WIFI}`);
    assert.equal(status, 0);
    assert.match(out, /^Q_sp = 77\.03\n[^]*Q_sp \(space wave\) +77\.03 +74\.96/);
    assert.match(err, /^patchq: warning: No loss tangent/);
  });

  it('prints the JSON of the contract', async () => {
    const {
      designs: [design],
      problems,
    } = await json(`calc ${WIFI}`);
    assert.deepEqual(design.input, {
      frequency: 2.45e9,
      height: 0.0016,
      er: 4.4,
      mur: 1,
      tand: 0,
      conductivity: 5.8e7,
    });
    for (const key of SHARED) assert.ok(key in design.cad && key in design.fullWave, key);
    for (const key of ['effectiveRadius', 'pc', 'storedEnergy', 'spaceWavePower'])
      assert.ok(design.cad[key] > 0 && !(key in design.fullWave), key);
    assertClose(design.cad.qSp, 77.0283649, 1e-8);
    assert.deepEqual(
      [design.name, design.cad.qD, Object.keys(problems[0])],
      [null, null, ['file', 'line', 'column', 'severity', 'code', 'message']],
    );
  });

  it('takes any spelling of a parameter as a flag, and one model or both', async () => {
    assert.deepEqual(
      (await json('calc --F=2450MHz --h 0.16cm --εr 4,4')).designs[0].cad,
      (await json(`calc ${WIFI}`)).designs[0].cad,
    );
    assert.equal((await json(`calc ${WIFI} --model cad`)).designs[0].fullWave, null);
    assert.equal((await json(`calc ${WIFI} --model full-wave`)).designs[0].cad, null);
  });

  it('exits 1 on bad input, with JSON all the same', async () => {
    for (const line of [
      'calc --f 2.45 --h 1mm --er 4',
      'calc --f 2GHz --h 1mm --er -4',
      'calc',
      'check no-such-file',
      'fit no-such-file',
      `sweep ${WIFI} --vary er=1:2:1e9`,
    ]) {
      assert.deepEqual(
        [(await patchq(line)).status, (await json(line)).problems[0].severity],
        [1, 'error'],
        line,
      );
    }
  });

  it('exits 2 on wrong usage', async () => {
    for (const line of [
      '',
      'calk',
      'calc --hieght 1mm',
      'calc --er',
      'calc --h 1.6 mm',
      'calc -f 2GHz',
      'calc --model x',
      'check',
      'sweep --vary er',
      'export step --output x',
      `export dxf ${WIFI}`,
      'fit a --port 3',
    ]) {
      const { status, out, err } = await patchq(line);
      assert.deepEqual([status, out, err.length > 0], [2, '', true], line);
    }
  });

  it('places a problem as file:line:column, and goes on to the next design', async () => {
    const file = fixture('design-files/one-bad-row.patchq.csv');
    const { status, out, err } = await patchq('check', file);
    assert.deepEqual(
      [status, err.split('\n')[0]],
      [1, `${file}:2:10: error: er 0.4 is out of range. Give 1 to 1000.`],
    );
    assert.ok(out.startsWith(`${file}:3\nQ_sp = 77.03`));
  });

  it('exits 1 only if no file has a design', async () => {
    const [empty, sound] = [join(root, 'LICENSE'), fixture('design-files/one-line.txt')];
    assert.deepEqual(
      [(await patchq('check', empty)).status, (await patchq('check', empty, sound)).status],
      [1, 0],
    );
  });

  it('gives a table back as CSV, and makes one of other files', async () => {
    assert.match(
      (await patchq('check --csv', fixture('design-files/table.patchq.csv'))).out,
      /^Name,.*,cad\.qSp,.*\nwifi,2\.45,1\.6,4\.4,0\.02,77\.02836,/,
    );
    assert.match(
      (await patchq('check --csv', fixture('design-files/one-line.txt'))).out,
      /^file,line,name,frequency \(GHz\).*\n.*,2,,2\.45,.*77\.02836/,
    );
  });

  it('keeps control characters in a name from reaching the terminal', async () => {
    const file = join(folder, 'a.txt');
    writeFileSync(file, '@patchq(a\x1b[2J) f=2GHz h=1mm er=4');
    assert.match((await patchq('check', file)).out, /\(a \[2J\)/);
  });

  it('sweeps from end to end', async () => {
    const { designs } = await json('sweep --vary height=0.5mm:2mm:4 --f 2.45GHz --er 4.4');
    assert.deepEqual(
      designs.map(({ input }) => input.height),
      [0.0005, 0.001, 0.0015, 0.002],
    );
    assertClose(designs[3].cad.qSp, 77.0283649 * 0.8, 1e-8);
  });

  it('never overwrites a file without --force', async () => {
    const file = join(folder, 'patch.md');
    writeFileSync(file, 'mine');
    assert.match((await patchq(`export report ${WIFI} --output`, file)).err, /exists already.*--force/);
    assert.equal(readFileSync(file, 'utf8'), 'mine');
    assert.equal((await patchq(`export report ${WIFI} --force --output`, file)).status, 0);
    assert.match(readFileSync(file, 'utf8'), /Q_sp = 77\.03/);
  });

  it('takes the user’s substrates from a workspace file', async () => {
    const file = join(folder, 'team.code-workspace');
    writeFileSync(
      file,
      '{ "folders": [], "settings": { "patchq.substrates": [{ "name": "Ours", "er": 6, "tand": 0 }] } }',
    );
    assert.equal(
      (await json('calc --f 2GHz --h 1mm --substrate ours --substrates', file)).designs[0].input.er,
      6,
    );
  });

  it('takes the user’s substrates from a settings file', async () => {
    const file = join(folder, 'settings.json');
    writeFileSync(file, '{ // mine\n"patchq.substrates": [{ "name": "Mine", "er": 5, "tand": 0.01 }] }');
    assert.equal(
      (await json('calc --f 2GHz --h 1mm --substrate mine --substrates', file)).designs[0].input.er,
      5,
    );
  });

  it('fits, with er and tand only given the board', async () => {
    const file = join(root, 'examples/first_board.s1p');
    assert.equal('er' in (await json('fit', file)).resonances[0], false);
    // openEMS's staircase reads the frequency 1 % low, which looks like 2 % more er.
    assertClose((await json('fit --radius 17mm --height 1.6mm', file)).resonances[0].er, 4.4, 0.03);
    assert.match((await patchq('fit --radius 17mm', file)).err, /both the radius and the height/);
  });

  it('finds the designs that the examples are there to show', async () => {
    const names = ['wifi_patch.py', 'gps_l1.m', 'bands.patchq.yaml', 'candidates.patchq.csv', 'lab_notes.md'];
    const { designs, problems } = await json('check', ...names.map((name) => join(root, 'examples', name)));
    assert.deepEqual(
      designs.map(({ name }) => name),
      [null, 'wifi', null, 'ism-2g4', 'ism-5g8', 'radar-24g', 'cheap', 'wide', 'efficient', 'small', null],
    );
    assert.deepEqual(
      problems.filter(({ severity }) => severity === 'error'),
      [],
    );
    assert.deepEqual(
      problems
        .filter(({ code }) => code === 'target-out-of-band')
        .map(({ file }) => file.split(/[\\/]/).pop()),
      ['gps_l1.m', 'lab_notes.md'],
    );
  });
});
