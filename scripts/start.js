// Opens VS Code with the extension on examples/: the desktop's if there is one, else one from npm on loopback.
const { spawnSync } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const path = require('node:path');
const { startServer } = require('../test/host/server');

const root = path.join(__dirname, '..');
const examples = path.join(root, 'examples');

function openDesktop() {
  // On Windows `code` is a batch file, which needs a shell.
  const shell = process.platform === 'win32';
  const code = (args, stdio) =>
    spawnSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell, stdio });
  if (code(['--version'], 'ignore').status !== 0) return false;
  return code([`--extensionDevelopmentPath=${root}`, examples], 'inherit').status === 0;
}

async function openInBrowser() {
  const password = randomBytes(12).toString('base64url');
  const server = await startServer({ vsix: path.join(root, 'patchq.vsix'), password, flags: [examples] });
  console.log(`\nVS Code with Patch Q is at ${server.url}/\nPassword: ${password}\nPress Ctrl+C to stop it.`);
  const signalled = new Promise((resolve) =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, resolve)),
  );
  await Promise.race([signalled, server.exited]);
  await server.stop();
}

if (!openDesktop()) {
  openInBrowser().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}
