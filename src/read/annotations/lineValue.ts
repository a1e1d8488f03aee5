import type { Language } from '../languages';
import { type Excerpt, excerptOf } from '../../common/text';
import { valueInCode } from '../scripts/codeValue';
import { valueInProse } from '../prose/proseValue';
import { splitNamed } from '../scripts/syntax';
import type { LineValue, WantedValue } from './valueShape';

/** Throws an InputError whose message is a clause, where the line holds no value or several. */
export function findLineValue(code: Excerpt, language: Language, wanted: WantedValue): LineValue {
  if (language.kind === 'program') return valueInCode(code, language);
  const isSentence =
    !wanted.isWord &&
    !splitNamed(code) &&
    /^[\p{L}\s\d.,-]+$/u.test(code.text) &&
    /^\p{L}+\s+\p{L}/u.test(code.text);
  if (language.kind === 'prose' || isSentence) return valueInProse(code, language, wanted);
  // The dash of a YAML list is no minus sign.
  return valueInCode(excerptOf(code, /^-\s+/.exec(code.text)?.[0].length), language);
}
