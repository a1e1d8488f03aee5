import { excerptOf, rangeAt, rangeOf, type TextEdit } from '../common/text';
import type { Unit } from '../design/units';
import { asComment } from '../read/languages';
import type { Proposal } from './proposals';

/** Makes the edit that inserts a proposed tag: at the end of its line, or above it where a comment cannot follow a value. */
export function tagEdit({ key, line, language }: Proposal, unit: Unit | undefined): TextEdit {
  const comment = asComment(`@patchq ${key}${unit ? ` ${unit.symbol}` : ''}`, language);
  if (language.lacksTrailingComments)
    return { range: rangeAt(line.start), text: `${line.text.slice(0, line.text.search(/\S/))}${comment}\n` };
  const { end } = rangeOf(excerptOf(line));
  // In a Markdown table the tag goes inside the last cell.
  if (language.kind === 'prose' && line.text.trimEnd().endsWith('|'))
    return { range: rangeAt(end - 1), text: `${comment} ` };
  return { range: rangeAt(end), text: `${language.kind === 'prose' ? ' ' : '  '}${comment}` };
}
