// Runs many programs in their own language. Each runner gives, for each program, all that it printed.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDebianPackages } from '../host/debian';

const NEXT = '--- next program';

function ensure(packages, command, ...args) {
  ensureDebianPackages(packages, () => spawnSync(command, args, { input: '' }).status === 0);
  return command;
}

const outputOf = (folder, command, args) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });

export function runPython(folder, names) {
  const driver = `import sys
for name in sys.argv[1:]:
    print("${NEXT}")
    try: exec(compile(open(name).read(), name, "exec"), {"__name__": "__main__"})
    except Exception: pass`;
  const python = ensure(['python3'], '/usr/bin/python3', '--version');
  return outputOf(folder, python, ['-c', driver, ...names])
    .split(NEXT)
    .slice(1);
}

export function runNode(folder, names) {
  const driver = `for (const name of process.argv.slice(1)) {
    console.log('${NEXT}');
    try { vm.runInNewContext(fs.readFileSync(name, 'utf8'), { print: console.log }); } catch {}
  }`;
  return outputOf(folder, process.execPath, ['-e', driver, ...names])
    .split(NEXT)
    .slice(1);
}

export function runOctave(folder, names) {
  const lines = names.map((name) => `clear all; disp('${NEXT}'); try, source('${name}'); catch, end`);
  writeFileSync(join(folder, 'driver.m'), lines.join('\n'));
  const octave = ensure(['octave'], 'octave-cli', '--version');
  return outputOf(folder, octave, ['--norc', '--quiet', 'driver.m']).split(NEXT).slice(1);
}

export function runC(folder, names) {
  const gcc = ensure(['gcc', 'libc6-dev'], 'gcc', '-include', 'math.h', '-fsyntax-only', '-xc', '-');
  return names.map((name) => {
    const isBuilt =
      spawnSync(gcc, ['-w', '-pipe', name, '-o', 'program', '-lm'], { cwd: folder }).status === 0;
    return isBuilt ? outputOf(folder, './program', []) : '';
  });
}
