import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, hoverAt, inWorkspace, run, saved, untitled } from './support';

/** Set by the build of this suite. */
declare const EXPECTED_HOST: string;

describe('the extension', () => {
  it(`runs in the ${EXPECTED_HOST} extension host`, () => {
    assert.equal('importScripts' in globalThis ? 'web' : 'node', EXPECTED_HOST);
  });

  it('has every command of the contract', async () => {
    const names = [
      'calculate',
      'openWorkbench',
      'insertAnnotation',
      'annotateFile',
      'evaluateTable',
      'export',
      'fitTouchstone',
      'copyResult',
    ];
    assert.includeMembers(
      await vscode.commands.getCommands(),
      names.map((name) => `patchq.${name}`),
    );
  });
});

describe('Calculate Q, given parameters', () => {
  it('asks nothing and returns the result', async () => {
    const { cad, fullWave } = await run('patchq.calculate', { f: '2.45 GHz', height: 0.0016, er: 4.4 });
    assert.closeTo(cad['qSp'], 77.0283649, 1e-6);
    assert.closeTo(fullWave['qSp'], 74.9623644, 0.01);
  });

  it('rejects bad ones by name', async () => {
    const outcome = await run('patchq.calculate', { f: '2.45 GHz', h: 1.6, er: 4.4 }).catch(
      (error) => error.message,
    );
    assert.match(outcome, /height 1\.6 has no unit/);
  });
});

describe('Insert Annotation', () => {
  const comments = {
    python: /^ {2}# @patchq .*\n {2}x$/,
    cpp: /^ {2}\/\/ @patchq /,
    markdown: /^ {2}<!-- @patchq .* -->\n/,
    vb: /^ {2}' @patchq /,
    latex: /^ {2}% @patchq /,
  };

  it('writes a Touchstone comment, which starts no option line', async () => {
    const document = await saved('empty.s1p', '# GHz S RI R 50\n');
    await run('patchq.insertAnnotation');
    await eventually(() => assert.match(document.getText(), /^! @patchq .*\n# GHz/));
  });

  it('leaves the first line of a script first', async () => {
    const document = await saved('first.sh', '#!/bin/sh\necho\n');
    await run('patchq.insertAnnotation');
    await eventually(() => assert.match(document.getText(), /^#!\/bin\/sh\n# @patchq .*\necho/));
  });

  for (const [language, comment] of Object.entries(comments)) {
    it(`writes a ${language} comment that reads back`, async () => {
      const document = await untitled(language, '  x');
      await run('patchq.insertAnnotation');
      await eventually(() => assert.match(document.getText().replace('\r', ''), comment));
      assert.include(await hoverAt(document, '@patchq'), 'Q_sp = 77.03');
    });
  }
});

describe('Evaluate Table', () => {
  it('opens the results in a new document, and leaves the original', async () => {
    const text = 'f (GHz),h (mm),er,note\n2.45,1.6,4.4,=1+1\n';
    const original = await saved('any.csv', text);
    await run('patchq.evaluateTable');
    const { document } = vscode.window.activeTextEditor;
    assert.deepEqual([document.isUntitled, original.getText()], [true, text]);
    assert.include(document.getText(), `2.45,1.6,4.4,"'=1+1",77.02836,74.962`);
  });
});

describe('Evaluate Table, on a file that is open in another encoding', () => {
  it('takes the editor’s text', async () => {
    const ascii = (text) => [...new TextEncoder().encode(text)];
    const uri = inWorkspace('cyrillic.csv');
    const bytes = [...ascii('name,f (GHz),h (mm),er\n'), 0xc4, 0xe8, 0xf1, 0xea, ...ascii(',2.45,1.6,4.4\n')];
    await vscode.workspace.fs.writeFile(uri, new Uint8Array(bytes));
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument(uri, { encoding: 'windows1251' }),
    );
    await run('patchq.evaluateTable');
    assert.include(vscode.window.activeTextEditor.document.getText(), 'Диск,2.45,1.6,4.4,77.02836');
  });
});

describe('Evaluate Table, on a long table', () => {
  it('gives every row, in order', async () => {
    const names = Array.from({ length: 2500 }, (_, i) => `row${i}`);
    await saved(
      'many.csv',
      ['name,f (GHz),h (mm),er', ...names.map((name) => `${name},2.45,1.6,4.4`)].join('\n'),
    );
    await run('patchq.evaluateTable');
    assert.deepEqual(
      vscode.window.activeTextEditor.document.getText().match(/^row\d+(?=,2\.45,1\.6,4\.4,77\.02836,)/gm),
      names,
    );
  });
});

describe('Open Workbench', () => {
  it('opens one panel, however often it is asked', async () => {
    await run('patchq.openWorkbench');
    await run('patchq.openWorkbench');
    const panels = () =>
      vscode.window.tabGroups.all
        .flatMap(({ tabs }) => tabs)
        .filter(({ label }) => label === 'Patch Q Workbench');
    await eventually(() => assert.lengthOf(panels(), 1));
    await vscode.window.tabGroups.close(panels());
  });
});
