// The options of a parameter that is a choice.
import { foldCase, listOf, nearest } from '../common/wording';
import type { QuantityName } from './parameter';
import type { Catalogue } from './substrates';

export interface ChoiceOption {
  readonly name: string;
  /** The option gives these quantities. A remark says which of a maker's figures a value is. */
  readonly supplied?: Readonly<
    Partial<Record<QuantityName, { readonly value: number; readonly remark?: string }>>
  >;
  /** This says where the supplied values come from. */
  readonly source?: string;
}

/** Users may add options of their own, so each question takes the catalogue that holds them. */
export interface OptionList {
  readonly all: (catalogue: Catalogue) => readonly ChoiceOption[];
  readonly find: (text: string, catalogue: Catalogue) => ChoiceOption | undefined;
  /** A near miss is only ever suggested, never taken. */
  readonly suggest: (text: string, catalogue: Catalogue) => string | undefined;
  /** An unknown option is reported with this code and this mend. */
  readonly unknown: { readonly code: string; readonly mend: string };
}

const lettersOf = (text: string): string => foldCase(text).replace(/[\s_.-]+/g, '');

/** Each synonym, without its spaces and hyphens, stands for one of the names. */
export function fixedOptions(
  names: readonly string[],
  synonyms: Readonly<Record<string, readonly string[]>> = {},
): OptionList {
  const options = names.map((name) => ({ name }));
  return {
    all: () => options,
    find: (text) => options.find(({ name }) => [name, ...(synonyms[name] ?? [])].includes(lettersOf(text))),
    suggest: (text) => nearest(foldCase(text), names),
    unknown: { code: 'unknown-choice', mend: `Give ${listOf(names, 'or')}.` },
  };
}
