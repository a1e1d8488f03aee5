// The built worker, in the real threads of this host.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { STOCK_SUBSTRATES } from '../../src/design/substrates';
import { WorkerClient } from '../../src/worker/client';
import { startThread } from '../../src/worker/thread';
import { eventually } from './support';

const catalogue = STOCK_SUBSTRATES;
const WIFI = { frequency: 2.45e9, height: 0.0016, substrate: 'FR-4' };
const rows = Array.from({ length: 90_000 }, (_, i) => `${2 + i / 1e5},1.6,4.4`);
const LONG_TABLE = { content: ['f (GHz),h (mm),er', ...rows].join('\n'), catalogue };

describe('a worker', () => {
  let client;
  let threads;
  let deaths;
  let messages;
  beforeEach(() => {
    const folder = vscode.Uri.joinPath(vscode.extensions.getExtension('patchq.patchq').extensionUri, 'dist');
    [threads, deaths, messages] = [[], [], []];
    const start = ({ onMessage, onDeath }) => {
      const noting = (message) => (messages.push(message), onMessage(message));
      threads.push(startThread(folder, { onMessage: noting, onDeath }));
      return threads.at(-1);
    };
    client = new WorkerClient(start, ({ message }) => deaths.push(message));
  });
  afterEach(() => client.dispose());
  const survey = () => client.run('survey', { given: WIFI, fields: {}, catalogue });

  it('answers a short job while a long one runs, and stops the long one when it is cancelled', async () => {
    const controller = new AbortController();
    const long = client.run('evaluateTable', LONG_TABLE, { signal: controller.signal });
    await eventually(() => assert.isNotEmpty(messages));
    assert.isNotEmpty(await survey());
    controller.abort();
    assert.isUndefined(await long);
    await survey();
    messages.length = 0;
    await new Promise((resolve) => setTimeout(resolve, 500));
    assert.isEmpty(messages);
  });

  it('passes on the problems of bad input', async () => {
    const request = { given: WIFI, fields: { er: 'lots' }, catalogue };
    const problems = await client.run('tolerance', request).catch((thrown) => thrown.problems);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['bad-tolerance'],
    );
  });

  it('says once that it died, fails the work in hand, and is replaced for the next job', async () => {
    const long = client.run('evaluateTable', LONG_TABLE).catch((thrown) => thrown.message);
    // No worker can read this message, so it throws where nothing catches it.
    threads[0].post(null);
    assert.match(await long, /background worker stopped.*try again/);
    assert.isNotEmpty(await survey());
    assert.deepEqual([threads.length, deaths], [2, [await long]]);
  });
});
