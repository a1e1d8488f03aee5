// What the help adds to commander's own lists of commands and options.
import { Help } from 'commander';
import { describeDefault } from '../design/parameter';
import { PARAMETERS } from '../design/parameters';
import type { Subcommand } from './command';

export const EXIT_STATUSES =
  '\nExit status: 0 done, warnings included; 1 bad input, or no design found; 2 wrong usage.';

export function parameterHelp(width: number): string {
  const help = new Help();
  help.prepareContext({ helpWidth: width });
  const nameWidth = Math.max(...PARAMETERS.map(({ name }) => name.length)) + 2;
  const rows = PARAMETERS.map((parameter) => {
    const fallback = describeDefault(parameter);
    const text = parameter.description + (fallback ? ` (default: ${fallback})` : '');
    return help.formatItem(`--${parameter.name.replaceAll('_', '-')}`, nameWidth, text, help);
  });
  return ['', 'Parameters. A design needs height, er or substrate, and frequency or radius.', ...rows].join(
    '\n',
  );
}

export function exampleHelp({ name, examples }: Subcommand): string {
  return ['', 'Examples:', ...examples.map((example) => `  patchq ${name} ${example}`)].join('\n');
}
