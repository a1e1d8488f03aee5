// Starts VS Code on loopback with a profile of its own.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ensureRuntime } = require('./runtime');

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'workbench.tips.enabled': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'files.autoSave': 'off',
};

function listeningAddress(child) {
  return new Promise((resolve, reject) => {
    let log = '';
    const timer = setTimeout(() => reject(new Error(`VS Code did not start in 90 s:\n${log}`)), 90_000);
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const match = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
      if (match) {
        clearTimeout(timer);
        resolve(match[1]);
      }
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => {
      clearTimeout(timer);
      reject(new Error(`VS Code stopped:\n${log}`));
    });
  });
}

/** Without a `password` the server is open to this machine's users: for throw-away test runs only. */
async function startServer({ vsix, password, flags = [], settings = {}, restricted = false } = {}) {
  const { node, entry } = ensureRuntime();
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'patchq-vscode-'));
  const settingsFile = path.join(home, 'data/User/settings.json');
  fs.mkdirSync(path.dirname(settingsFile), { recursive: true });
  fs.writeFileSync(settingsFile, JSON.stringify({ ...QUIET_SETTINGS, ...settings }));

  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', HOME: home, PASSWORD: password };
  // Inherited, these would replace the password or the port, or hand the run to another window.
  for (const name of ['HASHED_PASSWORD', 'PORT', 'VSCODE_IPC_HOOK_CLI']) delete env[name];
  const profile = [
    entry,
    `--config=${path.join(home, 'config.yaml')}`,
    `--user-data-dir=${path.join(home, 'data')}`,
    `--extensions-dir=${path.join(home, 'extensions')}`,
  ];
  if (vsix) execFileSync(node, [...profile, '--install-extension', vsix], { env, stdio: 'pipe' });

  const serverFlags = [
    '--bind-addr=127.0.0.1:0',
    `--auth=${password ? 'password' : 'none'}`,
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    ...(restricted ? [] : ['--disable-workspace-trust']),
  ];
  const child = spawn(node, [...profile, ...serverFlags, ...flags], { env, detached: true });
  const exited = once(child, 'exit');
  const kill = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
  };
  process.once('exit', kill);
  const stop = async () => {
    kill();
    await exited;
    process.off('exit', kill);
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  return { url: await listeningAddress(child), home, exited, stop };
}

module.exports = { startServer };
