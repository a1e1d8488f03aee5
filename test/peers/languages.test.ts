// Holds what we read from generated programs to what the languages themselves print.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorsOf, readFile } from '../unit/support';
import { C } from './languages/c';
import { JAVASCRIPT } from './languages/javascript';
import { OCTAVE } from './languages/octave';
import { PYTHON } from './languages/python';
import { programOf } from './programs';
import { runC, runNode, runOctave, runPython } from './runners';

/** These two variables run other programs, or more of them, than the usual ones. */
const FIRST_SEED = Number(process.env.PATCHQ_PEER_SEED ?? 1);
const SCALE = Number(process.env.PATCHQ_PEER_SCALE ?? 1);

const PEERS = [
  ['Python', PYTHON, runPython, 1500],
  ['Node', JAVASCRIPT, runNode, 1500],
  ['Octave', OCTAVE, runOctave, 800],
  ['gcc', C, runC, 300],
] as const;

/** Gives each program that printed a height within our limits, with what we read from it. */
function trials(language, run, count, isPlain) {
  const folder = mkdtempSync(join(tmpdir(), 'patchq-peers-'));
  try {
    const programs = Array.from({ length: count }, (_, i) => programOf(language, FIRST_SEED + i, isPlain));
    const names = programs.map((_, i) => `program${i}.${language.extension}`);
    names.forEach((name, i) => writeFileSync(join(folder, name), programs[i]));
    const outputs = run(folder, names);
    assert.equal(outputs.length, count);
    return programs.flatMap((program, i) => {
      const printed = outputs[i].split(/\s+/).filter(Boolean).map(Number);
      if (printed.length === 0 || !printed.every((mm) => mm > 1e-3 && mm < 1000)) return [];
      const { shared, problems } = readFile(names[i], program);
      assert.ok(shared.length <= 1, `A tag in a comment or a string is live:\n${program}`);
      const [error] = errorsOf(shared[0] ?? { problems });
      const read = error ? undefined : Number(shared[0]?.value) * 1e3;
      const isRight = printed.every((mm) => Math.abs(read / mm - 1) < 1e-9);
      return [
        { read, isRight, report: `${program}\nIt printed ${printed}. We gave: ${error?.message ?? read}` },
      ];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function assertNone(failures) {
  const [shortest] = failures.map(({ report }) => report).sort((a, b) => a.length - b.length);
  assert.equal(failures.length, 0, `${failures.length} programs fail. The shortest is:\n${shortest}`);
}

for (const [name, language, run, usualCount] of PEERS) {
  describe(`a script, held to ${name}`, () => {
    const count = Math.ceil(usualCount * SCALE);

    it('gives the language’s own value for every plain program', () => {
      const all = trials(language, run, count / 2, true);
      assert.ok(all.length > 0.8 * (count / 2), `Only ${all.length} plain programs ran.`);
      assertNone(all.filter(({ isRight }) => !isRight));
    });

    it('gives that value or an error, and never another number, for programs with traps', () => {
      const all = trials(language, run, count, false);
      const answered = all.filter(({ read }) => read !== undefined);
      console.log(
        `      ${all.length} of ${count} ran: ${answered.length} read, ${all.length - answered.length} refused`,
      );
      assertNone(answered.filter(({ isRight }) => !isRight));
      assert.ok(answered.length > count / 10 && all.length - answered.length > count / 10);
    });
  });
}
