// What a stranger gets: the built package, installed outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../unit/support';

describe('the .vsix', () => {
  it('is under 1 MB, with a webview script under 300 kB', () => {
    assert.ok(statSync(join(root, 'patchq.vsix')).size < 1e6);
    assert.ok(statSync(join(root, 'dist/webview.js')).size < 3e5);
  });

  it('asks for the VS Code whose API it is compiled against', () => {
    const { engines, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.equal(engines.vscode, `^${devDependencies['@types/vscode']}`);
  });
});

describe('the npm tarball, installed elsewhere', () => {
  let folder;
  const env = { ...process.env, npm_config_local_prefix: undefined };
  const inFolder = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'patchq-install-'));
    writeFileSync(join(folder, 'package.json'), '{}');
    const tarball = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
      cwd: root,
      encoding: 'utf8',
    }).trim();
    inFolder('npm', 'install', '--offline', `./${tarball}`);
  });
  after(() => rmSync(folder, { recursive: true }));

  it('runs patchq calc', () => {
    assert.match(
      inFolder(
        join(folder, 'node_modules/.bin/patchq'),
        'calc',
        '--f',
        '2.45GHz',
        '--h',
        '1.6mm',
        '--er',
        '4.4',
      ),
      /^Q_sp = 77\.03/,
    );
  });

  it('gives the library to import and to require', () => {
    const use = 'console.log(calculate({ f: 2.45e9, h: "1.6 mm", er: 4.4 }).cad.qSp.toFixed(2))';
    assert.equal(
      inFolder('node', '--input-type=module', '-e', `import { calculate } from "patchq"; ${use}`),
      '77.03\n',
    );
    assert.equal(inFolder('node', '-e', `const { calculate } = require("patchq"); ${use}`), '77.03\n');
  });

  it('has types that need no other package', () => {
    const lines = [
      'import { calculate, fit } from "patchq";',
      'const q: number | undefined = calculate({ er: 4 }).fullWave?.qSp;',
      '// @ts-expect-error',
      'const text: string = fit("a", "").resonances[0].loadedQ;',
    ];
    writeFileSync(join(folder, 'use.mts'), lines.join('\n'));
    assert.equal(
      inFolder(
        'node',
        require.resolve('typescript/bin/tsc'),
        '--strict',
        '--noEmit',
        '--module',
        'nodenext',
        'use.mts',
      ),
      '',
    );
  });
});
