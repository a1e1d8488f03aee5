import fc from 'fast-check';
import assert from 'node:assert/strict';
import { statementsOf } from '../../../src/read/scripts/rescan';
import { scanStatements } from '../../../src/read/scripts/statements';
import { GRAMMARS } from '../../../src/read/scripts/grammars';
import { runToEnd } from '../../../src/common/work';
import '../support';

describe('scanning a script again after an edit', () => {
  const pieces = [
    '',
    'x',
    '1',
    '\n',
    ' ',
    '(',
    ')',
    '{',
    '}',
    '"',
    "'",
    '"""',
    '`',
    '/*',
    '*/',
    '#',
    '%{\n',
    '\\\n',
    ';',
    '+',
    '\n* 2',
    'f(() => {\n',
  ];
  const edit = fc.tuple(fc.nat(14_000), fc.nat(4), fc.constantFrom(...pieces));
  const script =
    `a = 1;\nif (a) {\n  b = f("s", [2]) # c\n}\n\nrun(() => {\n  c = 3 // d\n});\n${' '.repeat(100)}\n`.repeat(
      80,
    );

  for (const [name, grammar] of Object.entries(GRAMMARS)) {
    it(`gives what a whole scan gives, in ${name}`, () => {
      fc.assert(
        fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
          let text = script;
          for (const [at, cut, insert] of edits) {
            text = text.slice(0, at) + insert + text.slice(at + cut);
            assert.equal(
              JSON.stringify(runToEnd(statementsOf(text, grammar))),
              JSON.stringify([...scanStatements(text, grammar)]),
            );
          }
        }),
        { numRuns: 20 },
      );
    });
  }
});
