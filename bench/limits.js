// How long the command line takes to refuse input past each limit, under a 512 MB heap.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const FILES = {
  'large.py': 'x = 1\n'.repeat(4e6),
  'tags.py': '# @patchq er=4\n'.repeat(1e6),
  'statements.py': `${'t = 1\n'.repeat(3e6)}h = t # @patchq height mm`,
  'line.py': `${'x'.repeat(1.9e7)} # @patchq er`,
  'deep.py': `h = ${'('.repeat(4000)}1${')'.repeat(4000)} # @patchq height mm`,
  'rows.csv': `f (GHz),h (mm),er\n${'2,1,4\n'.repeat(3e6)}`,
  'one-row-too-many.csv': `f (GHz),h (mm),er\n${'2.45,1.6,4.4\n'.repeat(100_001)}`,
  'columns.csv': `f (GHz),h (mm),er\n2${','.repeat(1.9e7)}`,
  'deep.patchq.json': '['.repeat(1.9e7),
  'deep.patchq.yaml': `a: ${'['.repeat(1.9e7)}`,
  'values.patchq.yaml': 'a: 1\n'.repeat(3e6),
  'aliases.patchq.yaml': [
    'a0: &a0 x',
    ...Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`),
  ].join('\n'),
  'points.s1p': `# RI\n${'1 0 0\n'.repeat(3e6)}`,
};

function measureLimits(report) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'patchq-limits-'));
  const times = Object.entries(FILES).map(([name, text]) => {
    fs.writeFileSync(path.join(folder, name), text);
    const command = [path.join(__dirname, '../dist/cli.js'), name.endsWith('.s1p') ? 'fit' : 'check', name];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--max-old-space-size=512', ...command], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (status !== 1 || !stderr.includes('limit of'))
      throw new Error(`${name} was not refused by a limit: ${stderr.slice(0, 300)}`);
    return [name, performance.now() - start];
  });
  fs.rmSync(folder, { recursive: true });
  const [name, slowest] = times.sort((a, b) => b[1] - a[1])[0];
  report(`Refusing input past a limit, slowest of ${times.length} (${name})`, slowest, 'ms', 1000);
}

module.exports = { measureLimits };
