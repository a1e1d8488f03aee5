// Any spelling of a parameter is a flag, which no fixed list of options can say. So those flags are taken out first.
import { nearest, quote } from '../common/wording';
import { entriesOfPairs, type Entry } from '../design/entry';
import { findKey, suggestKey } from '../design/keys';
import { findUnit } from '../design/units';
import { type Subcommand, UsageError } from './command';

export interface SplitArguments {
  readonly entries: readonly Entry[];
  /** These are left for commander, with the names of options in lower case. */
  readonly rest: readonly string[];
}

function unknownOption(name: string, { options, takesParameters }: Subcommand): UsageError {
  const names = options.map((option) => option.name());
  const near =
    nearest(name.toLowerCase(), names) ?? (takesParameters ? suggestKey(name)?.spelling : undefined);
  return new UsageError(
    `This command has no option ${quote(`--${name}`)}.${near ? ` Did you mean --${near}?` : ''}`,
  );
}

export function splitArguments(args: readonly string[], command: Subcommand): SplitArguments {
  const waiting = [...args];
  const pairs: [string, string][] = [];
  const rest: string[] = [];
  const seen = new Set<string>();
  const takeValue = (name: string): string => {
    if (waiting.length === 0 || waiting[0].startsWith('--')) throw new UsageError(`--${name} needs a value.`);
    return waiting.shift() as string;
  };
  while (waiting.length > 0 && waiting[0] !== '--') {
    const argument = waiting.shift() as string;
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    if (name === undefined) {
      if (/^-./.test(argument))
        throw new UsageError(`Options start with two dashes; ${quote(argument)} has one.`);
      rest.push(argument);
      continue;
    }
    const option = command.options.find((each) => each.name() === name.toLowerCase());
    if (!option) {
      if (!command.takesParameters || !findKey(name)) throw unknownOption(name, command);
      pairs.push([name, attached ?? takeValue(name)]);
    } else if (option.required) {
      if (seen.has(option.name())) throw new UsageError(`${option.long} is given twice. Keep one.`);
      seen.add(option.name());
      rest.push(`${option.long}=${attached ?? takeValue(name)}`);
    } else {
      if (attached !== undefined) throw new UsageError(`${option.long} takes no value.`);
      rest.push(option.long as string);
    }
  }
  const strayUnit = pairs.length > 0 && rest.find(findUnit);
  if (strayUnit)
    throw new UsageError(
      `${quote(strayUnit)} is not expected. Write a value with its unit as one word, such as 1.6mm.`,
    );
  return { entries: entriesOfPairs(pairs), rest: [...rest, ...waiting] };
}
