// A design as the text of a form's fields, which is how views hold, store and pass one.
import { roundToDigits } from '../common/rounding';
import { type Design, resolveDesign } from './design';
import { type Entry, readEntry, readPair } from './entry';
import { metalWith } from './metals';
import { type Parameter, PARAMETER, type ParameterName, PARAMETERS } from './parameters';
import type { Substrate } from './substrates';

export type Form = Readonly<Partial<Record<ParameterName, string>>>;

export const STARTING_FORM: Form = { frequency: '2.45', substrate: 'FR-4', height: '1.6' };

export function readField(parameter: Parameter, text: string): Entry {
  return readEntry({ parameter, factor: 1 }, text.trim(), { bare: 'form' });
}

export function formEntries(form: Form): Entry[] {
  return PARAMETERS.flatMap((parameter) => {
    const text = form[parameter.name]?.trim();
    return text ? [readField(parameter, text)] : [];
  });
}

export function designOfForm(
  form: Form,
  catalogue: readonly Substrate[],
  name: string | null = null,
): Design {
  return resolveDesign(formEntries(form), catalogue, { name });
}

/** Parameters from a program or from flags: any accepted key, and values read as in a file. */
export function entriesOfPairs(pairs: readonly (readonly [string, unknown])[]): Entry[] {
  const textOf = (value: unknown): string =>
    typeof value === 'object' ? JSON.stringify(value) : String(value);
  return pairs
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) =>
      readPair(key, value === Infinity ? 'pec' : textOf(value).trim(), { bare: 'file' }),
    );
}

/** A value in its field's unit. */
export function fieldText(name: ParameterName, value: number | string, digits: number = 12): string {
  if (typeof value === 'string') return value;
  if (name === 'conductivity')
    return metalWith(value) ?? roundToDigits(value, digits).toExponential().replace('+', '');
  return String(roundToDigits(value / (PARAMETER[name].unit?.size ?? 1), digits));
}

/** What the design gives itself, leaving defaults out. */
export function formOf({ entries, substrate }: Design): Form {
  const fields = entries.flatMap(({ name, value }) =>
    name && value !== undefined ? [[name, fieldText(name, value)]] : [],
  );
  return { ...Object.fromEntries(fields), ...(substrate && { substrate: substrate.name }) };
}

/** Keeps only what a form can hold, for text that comes from storage or from a message. */
export function asForm(value: unknown): Form {
  const fields = (value ?? {}) as Record<string, unknown>;
  return Object.fromEntries(
    PARAMETERS.flatMap(({ name }) => (typeof fields[name] === 'string' ? [[name, fields[name]]] : [])),
  );
}
