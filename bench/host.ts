// Runs inside the extension host, and prints rows as bench/engine.ts does.
import * as vscode from 'vscode';
import { Documents } from '../src/editor/documents';
import { hoverProvider } from '../src/editor/language/hover';
import { Settings } from '../src/editor/settings';
import { eventually, diagnosticsOf, rangeOf, saved, untitled } from '../test/integration/support';
import { median, scriptOf } from './timing';

const report = (...row) => console.log(`[suite] ${JSON.stringify(row)}`);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The provider's own time, without the trip to the window and back. Each edit changes the design. */
async function hoverAfterEdit(text, place) {
  const provider = hoverProvider({ documents: new Documents(new Settings()) });
  const document = await untitled('python', text);
  const { start: position } = rangeOf(document, place);
  await pause(3000);
  const times = [];
  for (let run = 0; run < 40; run++) {
    await vscode.window.activeTextEditor.edit((edit) =>
      edit.replace(new vscode.Range(0, 11, 0, 13), String(10 + run)),
    );
    const start = performance.now();
    await provider.provideHover(document, position, undefined);
    times.push(performance.now() - start);
    await pause(100);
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
  await vscode.extensions.getExtension('patchq.patchq').activate();
  report(
    'Hover after an edit in a 5,000-line script',
    await hoverAfterEdit(scriptOf(5000), '2 * core'),
    'ms',
    10,
  );
  report(
    'The same in a script with no design',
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
