import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import Papa from 'papaparse';
import { ProgressBar } from '../../../src/cli/progressBar';
import { assertClose, root } from '../support';
import { json, patchq, patchqIn } from './support';

const example = (name) => join(root, 'examples', name);
const piped = (text, line) => patchqIn({ readInput: () => Buffer.from(text) }, line);
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
const WIFI = '--f 2.45GHz --h 1.6mm --er 4.4';

describe('the command line’s help', () => {
  const own = { calc: '--height', check: '--csv', sweep: '--vary', export: '--force', fit: '--span' };
  for (const [command, option] of Object.entries(own)) {
    it(`for ${command} has its own options and examples, however it is asked for`, async () => {
      for (const line of [`${command} --help`, `${command} -h`, `help ${command}`]) {
        const { status, out } = await patchq(line);
        assert.equal(status, 0);
        assert.match(
          out,
          new RegExp(`^Usage: patchq ${command} [^]*${option}[^]*Examples:\\n  patchq ${command} `),
        );
        assert.equal(out.includes('--span <'), command === 'fit');
      }
    });
  }
});

describe('wrong usage under --json', () => {
  for (const line of [
    'calk',
    'calc --hieght 1mm',
    'calc --model x',
    'calc extra',
    'check',
    'check a --csv',
    'check - -',
    'sweep',
    'export dxf --output -',
    'fit',
    'fit a b',
  ]) {
    it(`gives one JSON value and status 2 for ${line}`, async () => {
      const { status, out } = await patchq(`${line} --json`);
      const { problems, ...lists } = JSON.parse(out);
      assert.deepEqual(
        [status, problems.map(({ code }) => code), lists],
        [2, ['usage'], { [line.startsWith('fit') ? 'resonances' : 'designs']: [] }],
      );
    });
  }
});

describe('standard input and output', () => {
  const kinds = {
    'an annotation': '# @patchq f=2.45GHz h=1.6mm er=4.4',
    'a script': 'core = 0.8\nh = 2 * core  # @patchq height mm\n# @patchq f=2.45GHz er=4.4',
    YAML: '# Wi-Fi, first try\nfrequency: 2.45 GHz\nh: 1.6 mm\ner: 4.4',
    JSON: '// Wi-Fi\n{ "f": "2.45 GHz", "h": 0.0016, "er": 4.4 }',
    'a table with a title': '\uFEFFDate: Monday\nf (GHz);h (mm);er\n2,45;1,6;4,4',
    'a notebook': JSON.stringify({
      cells: [{ cell_type: 'code', source: ['# @patchq f=2.45GHz h=1.6mm er=4.4'] }],
    }),
  };
  for (const [kind, text] of Object.entries(kinds)) {
    it(`check takes ${kind} from -`, async () => {
      const { designs } = JSON.parse((await piped(text, 'check - --json')).out);
      assert.deepEqual(
        designs.map(({ file }) => file),
        ['-'],
      );
      assertClose(designs[0].cad.qSp, 77.0283649, 1e-8);
    });
  }

  it('reads piped text in the language that --stdin-name gives', async () => {
    const script = 'h = 8 / 5; // @patchq height mm\n// @patchq f=2.45GHz er=4.4';
    assert.equal((await piped(script, 'check - --stdin-name a.js')).status, 0);
    assert.match(
      (await piped(script, 'check - --stdin-name a.c')).err,
      /^a\.c:1:5: error: .*divides whole numbers/,
    );
  });

  it('pipes an export into a fit', async () => {
    const { out } = await patchq(`export s1p ${WIFI} --tand 0.02 --output -`);
    assert.match(out, /^! Circular patch[^]*\d\n$/);
    assertClose(JSON.parse((await piped(out, 'fit - --json')).out).resonances[0].unloadedQ, 28.83, 0.01);
  });
});

describe('a folder', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'patchq-folder-'))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };

  it('is searched for designs, and all else in it is passed over', async () => {
    const design = '# @patchq f=2.45GHz h=1.6mm er=4.4 tand=0';
    for (const name of ['b10.py', 'b2.py', 'node_modules/x.js', '.git/x']) write(name, design);
    write('deep/er/wide.txt', Buffer.from(`\uFEFF${design}`, 'utf16le'));
    write('deep/rows.patchq.csv', 'f (GHz),h (mm),er,tand\n2,1,4,0');
    write('photo.png', readFileSync(join(root, 'media/icon.png')));
    write('parts.csv', 'part,count\nSMA,2');
    // Windows lets anyone make a junction, and other systems make a symbolic link in its place.
    symlinkSync(folder, join(folder, 'loop'), 'junction');
    symlinkSync(join(folder, 'gone'), join(folder, 'dead.py'), 'junction');
    const { designs, problems } = await json('check', folder);
    assert.deepEqual(
      designs.map(({ file }) => relative(folder, file)),
      ['b2.py', 'b10.py', join('deep', 'er', 'wide.txt'), join('deep', 'rows.patchq.csv')],
    );
    assert.deepEqual(problems, []);
  });

  it('with no design is an error', async () => {
    write('notes.txt', 'Nothing yet.');
    assert.deepEqual(
      [(await patchq('check', folder)).status, (await json('check', folder)).problems[0].code],
      [1, 'no-design'],
    );
  });
});

describe('a design in a file', () => {
  it('is exported, by name or by line', async () => {
    for (const which of ['ISM-5G8', '8'])
      assert.match(
        (await patchq(`export dxf --output - --design ${which}`, example('bands.patchq.yaml'))).out,
        /@patchq\(ism-5g8\) f=5\.8GHz h=0\.8128mm substrate=RO4003C/,
      );
  });

  it('is never guessed among several', async () => {
    const { status, out, err } = await patchq('export dxf --output -', example('wifi_patch.py'));
    assert.deepEqual([status, out], [1, '']);
    assert.match(err, /holds 2 designs.*--design.* line 5 or “wifi” \(line 9\)/);
  });

  it('is swept, with flags in place of its own values', async () => {
    const { designs } = await json(
      'sweep --design wifi --vary h=1mm:2mm:2 --substrate RO3003',
      example('wifi_patch.py'),
    );
    assert.deepEqual(
      designs.map(({ name, input }) => [name, input.height, input.radius, input.er]),
      [
        ['wifi', 0.001, 0.016505, 3],
        ['wifi', 0.002, 0.016505, 3],
      ],
    );
  });

  it('has its errors placed on their lines', async () => {
    const { status, err } = await piped('\n@patchq f=2GHz h=1mm er=0.4', 'sweep - --vary h=1mm:2mm:2');
    assert.deepEqual([status, err], [1, '-:2:25: error: er 0.4 is out of range. Give 1 to 1000.\n']);
  });
});

describe('a sweep', () => {
  const figuresOf = (out) =>
    out
      .trim()
      .split('\n')
      .slice(2)
      .map((row) => row.replace(/^\S+( \S+)?/, ''));
  const ranges = [
    'feed=2mm:8mm:4',
    'frequency=2GHz:3GHz:4',
    'z0=25:100:4',
    'probe=0.5mm:1.5mm:4',
    'vswr=1.5:3:4',
  ];
  for (const range of ranges) {
    it(`of ${range} on a given disk prints rows that differ`, async () => {
      const { out } = await patchq(`sweep --vary ${range} --radius 16.5mm --h 1.6mm --substrate FR4`);
      assert.equal(new Set(figuresOf(out)).size, 4, out);
    });
  }

  it('of the frequency finds the radius anew, and says so', async () => {
    const { designs, problems } = await json(
      'sweep --vary f=2.45GHz:4.9GHz:2 --radius 5mm --h 1.6mm --substrate FR4',
    );
    assertClose(designs[0].fullWave.radius, 0.0165052093, 1e-4);
    assert.match(problems.find(({ code }) => code === 'left-out').message, /radius is left out/);
  });

  it('that changes nothing says so', async () => {
    assert.match((await patchq(`sweep --vary er=4:4:3 ${WIFI}`)).err, /No result changes/);
  });
});

describe('--model full-wave outside the solver’s range', () => {
  const THICK = '--vary h=1mm:7mm:2 --radius 10mm --er 4 --model full-wave';

  it('has the CAD result stand in, and says so, in a sweep and in CSV', async () => {
    const { qSp } = (await json('calc --radius 10mm --h 7mm --er 4 --model cad')).designs[0].cad;
    assert.match(
      (await patchq(`sweep ${THICK}`)).out,
      new RegExp(`\\n7 mm \\* +${qSp.toPrecision(4)} [^]*\\* The CAD result stands in`),
    );
    const table = await piped('radius (mm),h (mm),er\n10,1,4\n10,7,4', 'check - --csv --model full-wave');
    for (const { out } of [await patchq(`sweep ${THICK} --csv`), table]) {
      const [, thick] = rowsOf(out);
      assertClose(thick['fullWave.qSp'], qSp, 1e-6);
      assert.match(thick.problems, /The CAD result stands in/);
    }
  });
});

describe('the progress bar', () => {
  async function drawn(terminalWidth) {
    const writes = [];
    const bar = new ProgressBar({ terminalWidth, err: (text) => writes.push(text) });
    bar.show(1, 4);
    await new Promise((resolve) => setTimeout(resolve, 550));
    bar.show(2, 4);
    bar.clear();
    return writes;
  }

  it('appears on a terminal once the work has lasted, fits its width, and is wiped', async () =>
    assert.deepEqual(await drawn(25), ['\r\x1b[K█████░░░░░ 50 % (2 of 4)', '\r\x1b[K']));

  it('never appears in a pipe', async () => assert.deepEqual(await drawn(undefined), []));
});
