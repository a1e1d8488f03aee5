// Chooses what `npm test` runs on each system.

const EVERYWHERE = ['lint', 'test:unit', 'package'];
const IN_VS_CODE = ['test:host', 'test:e2e'];

/** A test that has its tools installed from Debian says so by its import. */
const needsDebian = ({ source }) => source.includes('/host/debian');

/**
 * `packageTests` holds the `file` and the `source` of each test in test/package. Each of the `runs` is an npm script
 * and its arguments, and `leftOut` says what cannot run, and why.
 */
function testPlanFor(platform, packageTests) {
  const alone = (script) => [script];
  if (platform === 'linux')
    return { runs: [...EVERYWHERE, 'test:package', ...IN_VS_CODE].map(alone), leftOut: [] };
  const files = packageTests.filter(needsDebian).map(({ file }) => file);
  return {
    runs: [...EVERYWHERE.map(alone), ['test:package', '--', ...files.map((file) => `--ignore=${file}`)]],
    leftOut: [
      ...files.map((file) => `${file}: it takes its tools from Debian.`),
      ...IN_VS_CODE.map((script) => `npm run ${script}: VS Code from npm runs on Linux only.`),
    ],
  };
}

module.exports = { testPlanFor };
