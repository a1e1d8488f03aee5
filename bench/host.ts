// Runs inside the extension host, and prints rows as bench/engine.ts does.
import * as vscode from 'vscode';
import { Documents } from '../src/editor/documents';
import { Gate } from '../src/editor/gate';
import { hoverProvider } from '../src/editor/language/hover';
import { Settings } from '../src/editor/settings';
import { eventually, diagnosticsOf, rangeOf, saved, untitled } from '../test/integration/support';
import { median, scriptOf } from './timing';

const report = (...row) => console.log(`[suite] ${JSON.stringify(row)}`);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The provider's own time, without the trip to the window and back. Each edit changes the design. */
async function hoverAfterEdit(text, place) {
  const provider = hoverProvider({ documents: new Documents(new Settings(), new Gate()) });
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
  return median(times);
}

async function longestStall(work) {
  let longest = 0;
  let last = performance.now();
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 1);
  await work();
  clearInterval(timer);
  return longest;
}

export async function run() {
  await pause(8000);
  const activating = performance.now();
  await vscode.extensions.getExtension('patchq.patchq').activate();
  report('Activation, in an idle extension host', performance.now() - activating, 'ms', 30);
  const loading = performance.now();
  await vscode.commands.executeCommand('patchq.calculate', { f: '2GHz', h: '1mm', er: 4 });
  report('Loading the features and the first result, once', performance.now() - loading, 'ms');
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

  const rows = Array.from({ length: 10_000 }, (_, i) => `${2 + i / 1e4},1.6,4.4,0.02`);
  const document = await saved('long.patchq.csv', ['f (GHz),h (mm),er,tand', ...rows, ''].join('\n'));
  await pause(3000);
  const editing = async () => {
    await vscode.window.activeTextEditor.edit((edit) =>
      edit.insert(new vscode.Position(10_001, 0), '2,1.6,0.4,0'),
    );
    await eventually(() => diagnosticsOf(document)[0].message);
  };
  report(
    'Longest hold on the host after an edit in a 10,000-row table',
    await longestStall(editing),
    'ms',
    50,
  );
  const start = performance.now();
  report(
    'Longest hold on the host in Evaluate Table on it',
    await longestStall(() => vscode.commands.executeCommand('patchq.evaluateTable')),
    'ms',
    50,
  );
  report('Evaluate Table on it, in all', (performance.now() - start) / 1000, 's');
}
