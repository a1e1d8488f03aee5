// Runs every test that this system can run, and lists the others.
const fs = require('node:fs');
const path = require('node:path');
const { runNpm } = require('./npm');
const { testPlanFor } = require('./testPlan');

const root = path.join(__dirname, '..');
const packageTests = fs
  .readdirSync(path.join(root, 'test/package'))
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/package/${name}`)
  .map((file) => ({ file, source: fs.readFileSync(path.join(root, file), 'utf8') }));
const { runs, leftOut } = testPlanFor(process.platform, packageTests);

for (const run of runs) {
  try {
    runNpm(['run', ...run], { cwd: root, stdio: 'inherit' });
  } catch (error) {
    console.error(`\nnpm run ${run[0]} failed${error.code ? ` with ${error.code}` : ''}.`);
    process.exitCode = 1;
    break;
  }
}

if (leftOut.length > 0) {
  console.log(['\nLeft out on this system:', ...leftOut].join('\n  '));
  console.log('npm run test:desktop runs the tests of test:host in desktop VS Code, which it downloads.');
}
