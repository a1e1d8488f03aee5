import { PARAMETERS } from '../design/parameters';
import { problemsOf } from '../design/problem';
import { listOf, nearest, quote } from '../common/wording';
import { problemJson } from '../present/json';
import { readArguments, UsageError } from './arguments';
import type { Command } from './command';
import { calc } from './commands/calc';
import { check } from './commands/check';
import { exportCommand } from './commands/export';
import { fit } from './commands/fit';
import { sweep } from './commands/sweep';
import { loadCatalogue } from './files';
import { Output, type Streams } from './output';

const COMMANDS = new Map<string, Command>(Object.entries({ calc, check, sweep, export: exportCommand, fit }));

function help(): string {
  const flag = (name: string, text: string): string => `  --${name.padEnd(18)}${text}`;
  return [
    'Patch Q: the Q, bandwidth and efficiency of circular microstrip patch antennas.',
    '',
    ...[...COMMANDS.values()].flatMap(({ usage, summary }) => [`  patchq ${usage}`, `      ${summary}`]),
    '',
    'Parameters. A design needs height, er or substrate, and frequency or radius.',
    ...PARAMETERS.map(({ name, description, otherwise }) =>
      flag(name, description + (otherwise ? ` (default: ${otherwise})` : '')),
    ),
    '',
    'Options',
    flag('json', 'One JSON value, in SI units'),
    flag('model MODEL', 'cad, full-wave or both (default: both)'),
    flag('substrates FILE', 'Your own substrates: a JSON list, or a VS Code settings file'),
    flag('help, --version', ''),
    '',
    'Exit status: 0 done, warnings included; 1 bad input, or no design found; 2 wrong usage.',
    '',
  ].join('\n');
}

function runCommand([name, ...args]: string[], streams: Streams): number {
  const command = COMMANDS.get(name);
  if (!command) {
    const names = [...COMMANDS.keys()];
    const near = nearest(name, names);
    throw new UsageError(
      `${quote(name)} is not a command. ${near ? `Did you mean ${near}?` : `Use ${listOf(names, 'or')}.`}`,
    );
  }
  const parsed = readArguments(args, command);
  const output = new Output(streams, parsed.options.has('json') ? command.list : undefined);
  try {
    command.run({ ...parsed, output, catalogue: loadCatalogue(parsed.options.get('substrates')) });
  } catch (thrown) {
    for (const problem of problemsOf(thrown)) output.problem(problemJson(problem));
  }
  output.close();
  return output.hasErrors ? 1 : 0;
}

/** Returns the exit status. */
export function run(args: string[], streams: Streams, version: string): number {
  if (args.length === 0) {
    streams.err(help());
    return 2;
  }
  if (args[0] === 'help' || args.includes('--help') || args.at(-1) === '-h' || args[0] === '--version') {
    streams.out(args[0] === '--version' ? `${version}\n` : help());
    return 0;
  }
  try {
    return runCommand(args, streams);
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    streams.err(`patchq: error: ${thrown.message} See patchq --help.\n`);
    return 2;
  }
}
