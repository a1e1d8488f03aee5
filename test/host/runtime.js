// Installs real VS Code (the npm package code-server) into a cache outside the checkout.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const manifestFolder = path.join(__dirname, 'runtime');

function install(folder) {
  console.log(`Installing VS Code into ${folder} (about 800 MB, once)…`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(manifestFolder, folder, { recursive: true });
  // npm passes its settings on to scripts; these would point the nested installs at the checkout.
  const env = { ...process.env, npm_config_local_prefix: undefined, npm_config_prefix: undefined };
  const cleanInstall = (cwd, ...flags) =>
    execFileSync('npm', ['ci', '--ignore-scripts', '--loglevel=error', ...flags], {
      cwd,
      env,
      stdio: 'inherit',
    });
  const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
  cleanInstall(folder);
  cleanInstall(vscode, '--omit=dev', '--legacy-peer-deps');
  cleanInstall(path.join(vscode, 'extensions'), '--omit=dev');
}

/** The Node binary and entry script of code-server, installed on first use. */
function ensureRuntime() {
  if (process.platform !== 'linux') {
    throw new Error(
      'VS Code from npm runs on Linux only. Here, put the desktop "code" command on PATH for npm start, ' +
        'and test with npm run test:unit and npm run test:desktop.',
    );
  }
  const lockfile = fs.readFileSync(path.join(manifestFolder, 'package-lock.json'));
  const key = createHash('sha256').update(lockfile).digest('hex').slice(0, 12);
  const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
  const folder = path.join(cache, 'patchq', `vscode-${key}`);
  const completed = path.join(folder, '.complete');
  if (!fs.existsSync(completed)) {
    install(folder);
    fs.writeFileSync(completed, '');
  }
  return {
    node: path.join(folder, `node_modules/node-linux-${process.arch}/bin/node`),
    entry: path.join(folder, 'node_modules/code-server/out/node/entry.js'),
  };
}

module.exports = { ensureRuntime };
