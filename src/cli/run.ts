import { Command, CommanderError } from 'commander';
import { listOf, nearest, quote } from '../common/wording';
import { error, InputError, unexpectedFailure } from '../design/problem';
import { problemJson } from '../present/json';
import { splitArguments } from './arguments';
import { type OptionValues, type Subcommand, UsageError } from './command';
import { calcCommand } from './commands/calc';
import { checkCommand } from './commands/check';
import { exportCommand } from './commands/export';
import { fitCommand } from './commands/fit';
import { sweepCommand } from './commands/sweep';
import type { Environment } from './environment';
import { loadCatalogue, STANDARD_STREAM } from './files';
import { exampleHelp, EXIT_STATUSES, parameterHelp } from './help';
import { Output } from './output';

const COMMANDS: readonly Subcommand[] = [calcCommand, checkCommand, sweepCommand, exportCommand, fitCommand];
const USAGE_STATUS = 2;

function createProgram(environment: Environment): Command {
  const width = Math.min(environment.terminalWidth ?? 100, 120);
  const program = new Command('patchq')
    .description('The Q, bandwidth and efficiency of circular microstrip patch antennas.')
    .version(environment.version, '--version', 'Print the version')
    .helpOption('-h, --help', 'Print this help')
    .helpCommand('help [command]', 'Print the help for a command')
    .configureHelp({ helpWidth: width })
    // Errors are printed by `run`, in the form that all problems take.
    .configureOutput({ writeOut: environment.out, writeErr: environment.err, outputError: () => {} })
    .exitOverride()
    .addHelpText('after', parameterHelp(width))
    .addHelpText('afterAll', EXIT_STATUSES);
  for (const definition of COMMANDS) {
    const command = program.command(definition.name).description(definition.summary);
    for (const [syntax, description] of definition.operands) command.argument(syntax, description);
    for (const option of definition.options) command.addOption(option);
    if (definition.takesParameters) command.addHelpText('after', parameterHelp(width));
    command.addHelpText('after', exampleHelp(definition));
  }
  return program;
}

function unknownCommand(name: string): UsageError {
  const names = COMMANDS.map((command) => command.name);
  const near = nearest(name, names);
  return new UsageError(
    `${quote(name)} is not a command. ${near ? `Did you mean ${near}?` : `Use ${listOf(names, 'or')}.`}`,
  );
}

async function runCommand(
  command: Subcommand,
  args: readonly string[],
  output: Output,
  environment: Environment,
): Promise<void> {
  const { entries, rest } = splitArguments(args, command);
  const parsed = createProgram(environment).commands[COMMANDS.indexOf(command)].parse(rest, { from: 'user' });
  const options = parsed.opts<OptionValues>();
  if ([...parsed.args, options.substrates].filter((path) => path === STANDARD_STREAM).length > 1)
    throw new UsageError('Standard input can be read only once. Give - for one file.');
  const catalogue = loadCatalogue(options.substrates, environment);
  await command.run({ operands: parsed.args, options, entries, catalogue, output, environment });
}

function usageMessage(thrown: unknown): string | undefined {
  if (thrown instanceof UsageError) return thrown.message;
  if (!(thrown instanceof CommanderError)) return undefined;
  const cause = thrown.message.replace(/^error: |\.$/g, '');
  return `${cause[0].toUpperCase()}${cause.slice(1)}.`;
}

function printHelp(topic: string | undefined, environment: Environment): void {
  const program = createProgram(environment);
  (program.commands.find((command) => command.name() === topic) ?? program).outputHelp();
}

/** Resolves to the exit status. */
export async function run(args: readonly string[], environment: Environment): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    createProgram(environment).outputHelp({ error: true });
    return USAGE_STATUS;
  }
  if (name === 'help' || args.includes('--help') || args.at(-1) === '-h') {
    printHelp(name === 'help' ? rest[0] : name, environment);
    return 0;
  }
  if (name === '--version') {
    environment.out(`${environment.version}\n`);
    return 0;
  }
  const command = COMMANDS.find((each) => each.name === name);
  // Whether JSON is wanted is told from the raw arguments, so that even wrong usage is answered in it.
  const wantsJson = args.some((argument) => /^--json(?:=|$)/i.test(argument));
  const output = new Output(environment, wantsJson ? (command?.list ?? 'designs') : undefined);
  try {
    if (!command) throw unknownCommand(name);
    await runCommand(command, rest, output, environment);
  } catch (thrown) {
    const usage = usageMessage(thrown);
    if (usage) {
      output.problem(problemJson(error('usage', `${usage} See patchq ${command ? `${name} ` : ''}--help.`)));
      output.close();
      return USAGE_STATUS;
    }
    const problems = thrown instanceof InputError ? thrown.problems : [unexpectedFailure(thrown)];
    for (const problem of problems) output.problem(problemJson(problem));
  }
  output.close();
  return output.hasErrors ? 1 : 0;
}
