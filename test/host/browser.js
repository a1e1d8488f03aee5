const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');
const { ensureDebianPackages } = require('./debian');

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  return process.env.CHROMIUM_PATH || onPath.find((file) => fs.existsSync(file));
}

/** Headless Chromium that can reach loopback and nothing else. */
function launchBrowser() {
  ensureDebianPackages(['chromium', 'fonts-dejavu-core'], findChromium);
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}

module.exports = { launchBrowser };
