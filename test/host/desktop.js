// Runs test/integration in desktop VS Code, which @vscode/test-electron downloads.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runTests } = require('@vscode/test-electron');
const { bundleFor } = require('./extensionHost');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'patchq-desktop-'));

runTests({
  extensionDevelopmentPath: path.join(__dirname, '../..'),
  extensionTestsPath: bundleFor('node', path.join(__dirname, '../integration/index.ts')),
  launchArgs: [folder, '--disable-extensions'],
})
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(() => fs.rmSync(folder, { recursive: true, force: true }));
