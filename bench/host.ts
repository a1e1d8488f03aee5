// Runs inside the extension host, and prints rows as bench/engine.ts does.
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { STOCK_SUBSTRATES } from '../src/design/substrates';
import { Analyses } from '../src/editor/analyses';
import { Documents } from '../src/editor/documents';
import { Gate } from '../src/editor/gate';
import { hoverProvider } from '../src/editor/language/hover';
import { Settings } from '../src/editor/settings';
import { JobRunner } from '../src/editor/views/jobRunner';
import { toWire } from '../src/common/wire';
import { Workers } from '../src/editor/workers';
import {
  diagnosticsOf,
  inWorkspace,
  rangeOf,
  run as execute,
  saved,
  untitled,
} from '../test/integration/support';
import { median, scriptOf, touchstoneOf } from './timing';

const report = (...row) => console.log(`[suite] ${JSON.stringify(row)}`);
const LONGEST_HOLD = 25;
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The provider's own time, without the trip to the window and back. Each edit changes the design. */
async function hoverAfterEdit(text, place) {
  const workers = new Workers(vscode.extensions.getExtension('patchq.patchq').extensionUri);
  const documents = new Documents(new Settings(), new Gate(), workers.quick);
  const provider = hoverProvider({ documents, analyses: new Analyses(workers) });
  const document = await untitled('python', text);
  const { start: position } = rangeOf(document, place);
  await pause(3000);
  const times = [];
  for (let run = 0; run < 30; run++) {
    await vscode.window.activeTextEditor.edit((edit) =>
      edit.replace(new vscode.Range(0, 11, 0, 99), String(97 * run + 1)),
    );
    // The window and the running extension settle first. This provider shares nothing with them, so it reads the edit itself.
    await pause(800);
    const start = performance.now();
    await provider.provideHover(document, position, undefined);
    times.push(performance.now() - start);
  }
  workers.dispose();
  return median(times);
}

/** Linux counts how long this thread has waited for a core, in ns. Elsewhere the wait stays in the hold. */
const timeInQueue = () =>
  process.platform === 'linux'
    ? Number(readFileSync('/proc/thread-self/schedstat', 'utf8').split(' ')[1]) / 1e6
    : 0;

let longestGap = 0;

/** Gives the longest gap that a 1 ms timer sees, less the time in which the window or another process had the cores. */
async function longestStall(work) {
  let longest = 0;
  let last = { time: performance.now(), queued: timeInQueue() };
  const timer = setInterval(() => {
    const now = { time: performance.now(), queued: timeInQueue() };
    longestGap = Math.max(longestGap, now.time - last.time);
    longest = Math.max(longest, now.time - last.time - (now.queued - last.queued));
    last = now;
  }, 1);
  await work();
  clearInterval(timer);
  return longest;
}

async function appendError(document, text) {
  await vscode.window.activeTextEditor.edit((edit) =>
    edit.insert(new vscode.Position(document.lineCount, 0), text),
  );
  while (diagnosticsOf(document).length === 0) await pause(50);
}

/** Does the host's whole part in a view's fit, from the request to the text that is posted back. */
async function fitInWorker() {
  const workers = new Workers(vscode.extensions.getExtension('patchq.patchq').extensionUri);
  let posted = '';
  const runner = new JobRunner({ workers }, (message) => (posted = toWire(message)));
  const given = { radius: 0.017, height: 0.0016, er: 4.4 };
  await runner.run(
    {
      type: 'job',
      id: 1,
      kind: 'measure',
      given,
      fields: { uri: inWorkspace('long.s1p').toString() },
    },
    STOCK_SUBSTRATES,
  );
  workers.dispose();
  if (!posted.includes('unloadedQ')) throw new Error(`The fit failed: ${posted.slice(0, 300)}`);
}

export async function run() {
  await pause(8000);
  const activating = performance.now();
  await vscode.extensions.getExtension('patchq.patchq').activate();
  report('Activation, in an idle extension host', performance.now() - activating, 'ms', 30);
  const loading = performance.now();
  const loadingHold = await longestStall(() => execute('patchq.calculate', { f: '2GHz', h: '1mm', er: 4 }));
  report('Loading the features and the first result, once', performance.now() - loading, 'ms');
  report('Longest hold on the host meanwhile', loadingHold, 'ms', LONGEST_HOLD);
  const rows = Array.from({ length: 10_000 }, (_, i) => `${2 + i / 1e4},1.6,4.4,0.02`);
  const document = await saved('long.patchq.csv', ['f (GHz),h (mm),er,tand', ...rows, ''].join('\n'));
  await pause(3000);
  report(
    'Longest hold on the host after an edit in a 10,000-row table',
    await longestStall(() => appendError(document, '2,1.6,0.4,0')),
    'ms',
    LONGEST_HOLD,
  );
  const start = performance.now();
  report(
    'Longest hold on the host in Evaluate Table on it',
    await longestStall(() => execute('patchq.evaluateTable')),
    'ms',
    LONGEST_HOLD,
  );
  report('Evaluate Table on it, in all', (performance.now() - start) / 1000, 's');

  const designs = Array.from({ length: 10_000 }, (_, i) => `  d${i}:\n    f: ${2 + i / 1e4} GHz`);
  const yaml = await saved(
    'long.patchq.yaml',
    ['h: 1.6 mm', 'er: 4.4', 'designs:', ...designs, ''].join('\n'),
  );
  await pause(5000);
  report(
    'Longest hold on the host after an edit in a YAML file of 10,000 designs',
    await longestStall(() => appendError(yaml, '  bad:\n    f: 2 mm')),
    'ms',
    LONGEST_HOLD,
  );

  await vscode.workspace.fs.writeFile(
    inWorkspace('long.s1p'),
    new TextEncoder().encode(touchstoneOf(16_001)),
  );
  await pause(3000);
  report(
    'Longest hold on the host in a fit of 16,001 points',
    await longestStall(fitInWorker),
    'ms',
    LONGEST_HOLD,
  );
  report('Longest of all those, with the wait for a core', longestGap, 'ms');

  // These come last, since the host would collect the garbage of their long documents during a hold's timing.
  await execute('workbench.action.closeAllEditors');
  const hover = await hoverAfterEdit(scriptOf(5000), '2 * core');
  report('Hover after an edit in a 5,000-line script', hover, 'ms', 10);
  report(
    'In a 50,000-line script, over that',
    (await hoverAfterEdit(scriptOf(50_000), '2 * core')) / hover,
    'times',
    10,
  );
  report(
    'In a 5,000-line script with no design',
    await hoverAfterEdit(scriptOf(5000).replaceAll('@', ''), '2 * core'),
    'ms',
  );
}
