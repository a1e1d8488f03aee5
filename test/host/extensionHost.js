// Runs a bundle that exports run() inside a real extension host, on Node or in a web worker.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const esbuild = require('esbuild');
const { launchBrowser } = require('./browser');
const { startServer } = require('./server');

const root = path.join(__dirname, '../..');

function bundleFor(host, entry) {
  const outfile = path.join(root, 'out', `${path.basename(path.dirname(entry))}.${host}.js`);
  esbuild.buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'cjs',
    platform: host === 'web' ? 'browser' : 'node',
    mainFields: ['module', 'main'],
    resolveExtensions: [...(host === 'web' ? ['.web.ts'] : []), '.tsx', '.ts', '.js', '.json'],
    // Only Mocha's browser build, for the web host, goes into the bundle.
    external: ['vscode', 'mocha'],
    alias: { 'mocha-browser': path.join(root, 'node_modules/mocha/mocha.js') },
    define: { EXPECTED_HOST: JSON.stringify(host) },
    logLevel: 'error',
  });
  return outfile;
}

/** Serves the checkout at the workbench's own origin, and names it as an extension under development. */
async function serveAsWebExtension(context, bundle) {
  await context.route('**/devext/**', (route) => {
    const file = path.join(root, new URL(route.request().url()).pathname.replace(/^\/devext/, ''));
    return route.fulfill(
      fs.existsSync(file) && fs.statSync(file).isFile() ? { path: file } : { status: 404 },
    );
  });
  await context.addInitScript(
    (tests) => {
      const observer = new MutationObserver(() => {
        const element = document.getElementById('vscode-workbench-web-configuration');
        if (!element) return;
        observer.disconnect();
        const settings = JSON.parse(element.dataset.settings);
        const at = (pathname) => ({ scheme: 'http', authority: location.host, path: pathname });
        settings.developmentOptions = {
          ...settings.developmentOptions,
          extensions: [at('/devext')],
          extensionTestsPath: at(tests),
        };
        element.dataset.settings = JSON.stringify(settings);
      });
      observer.observe(document, { childList: true, subtree: true });
    },
    `/devext/${path.relative(root, bundle)}`,
  );
}

/** Resolves with the exit code. `onLine` gets each line that the bundle logs after "[suite] ". */
async function runInHost(host, entry, onLine, extension = root) {
  const bundle = bundleFor(host, entry);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'patchq-host-'));
  const browser = await launchBrowser();
  const server = await startServer({ flags: ['--vscode-option', 'enable-smoke-test-driver'] });
  let timer;
  try {
    const context = await browser.newContext();
    const page = await context.newPage();
    const exit = {};
    exit.promise = new Promise((resolve, reject) => {
      exit.resolve = resolve;
      // A host that fails to start never signals an exit.
      timer = setTimeout(
        () => reject(new Error(`The ${host} extension host did not finish in 5 minutes.`)),
        300_000,
      );
    });
    await page.exposeFunction('codeAutomationExit', exit.resolve);
    await page.exposeFunction('codeAutomationLog', (type, args) => {
      const [, line] = args.join(' ').split('[suite] ');
      if (line) onLine(line);
      else if (process.env.PATCHQ_HOST_LOG) console.log(type, ...args);
    });
    const remote = (file) => `vscode-remote://${new URL(server.url).host}${file}`;
    const payload =
      host === 'web'
        ? [['extensionTestsPath', `${server.url}/devext/${path.relative(root, bundle)}`]]
        : [
            ['extensionDevelopmentPath', remote(extension)],
            ['extensionTestsPath', remote(bundle)],
          ];
    if (host === 'web') await serveAsWebExtension(context, bundle);
    await page.goto(`${server.url}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`);
    return await exit.promise;
  } finally {
    clearTimeout(timer);
    await browser.close();
    await server.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { bundleFor, runInHost };
