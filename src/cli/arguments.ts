import { parseArgs } from 'node:util';
import type { Entry } from '../design/entry';
import { entriesOfPairs } from '../design/form';
import { findKey, suggestKey } from '../design/keys';
import { listOf, nearest, quote } from '../common/wording';
import { MODEL_CHOICES, type ModelChoice } from '../study/evaluate';

/** The command line itself is wrong, as opposed to a value in it: exit status 2. */
export class UsageError extends Error {}

const SWITCHES = ['json', 'csv', 'force'];

export interface Grammar {
  readonly options: readonly string[];
  readonly takesParameters: boolean;
  /** How many plain arguments it needs and allows, and what they are. */
  readonly operands: readonly [least: number, most: number, what: string];
}

export interface Arguments {
  readonly operands: readonly string[];
  readonly entries: readonly Entry[];
  readonly options: ReadonlyMap<string, string>;
  readonly model: ModelChoice;
}

function unknownOption(name: string, { options, takesParameters }: Grammar): UsageError {
  const near = nearest(name, options) ?? (takesParameters ? suggestKey(name)?.spelling : undefined);
  return new UsageError(
    `This command has no option ${quote(`--${name}`)}.${near ? ` Did you mean --${near}?` : ''}`,
  );
}

export function readArguments(args: string[], grammar: Grammar): Arguments {
  // Any spelling of a parameter is a flag, so the flags that take a value are found from the arguments.
  const names = args.flatMap((arg) => /^--([^=]+)/.exec(arg)?.[1] ?? []);
  const types = names.map(
    (name) => [name, { type: SWITCHES.includes(name.toLowerCase()) ? 'boolean' : 'string' }] as const,
  );
  const { tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });

  const operands: string[] = [];
  const pairs: [string, string][] = [];
  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const name = token.name.toLowerCase();
    const isOption = grammar.options.includes(name);
    if (!token.rawName.startsWith('--'))
      throw new UsageError(`Options start with two dashes; ${quote(args[token.index])} has one.`);
    if (!isOption && !(grammar.takesParameters && findKey(token.name))) throw unknownOption(name, grammar);
    const needsValue = !SWITCHES.includes(name);
    if (needsValue !== (token.value !== undefined && !token.value.startsWith('--'))) {
      throw new UsageError(`--${name} ${needsValue ? 'needs a' : 'takes no'} value.`);
    }
    if (options.has(name) && needsValue) throw new UsageError(`--${name} is given twice. Keep one.`);
    if (isOption) options.set(name, token.value ?? '');
    else pairs.push([token.name, token.value ?? '']);
  }

  const [least, most, what] = grammar.operands;
  if (operands.length < least) throw new UsageError(`This command needs ${what}.`);
  if (operands.length > most) {
    throw new UsageError(
      `${quote(operands[most])} is not expected. Write a value with its unit as one word, such as 1.6mm.`,
    );
  }
  const model = MODEL_CHOICES.find((choice) => choice === (options.get('model') ?? 'both').toLowerCase());
  if (!model) throw new UsageError(`--model takes ${listOf(MODEL_CHOICES, 'or')}.`);
  if (options.has('json') && options.has('csv')) throw new UsageError('Choose one of --json and --csv.');
  return { operands, entries: entriesOfPairs(pairs), options, model };
}
