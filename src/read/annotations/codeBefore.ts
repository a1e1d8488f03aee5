import { type Language, languageOfComment } from '../languages';
import { type Excerpt, excerptOf } from '../../common/text';
import type { Marker } from './scan';
import { commentStart } from '../scripts/syntax';

const OPENER_AT_END = /(<!--|\/\/|\/\*|--|[#%'!;])[*/#%!;<-]*\s*$/;
const ANY_OPENER = /(?:^|\s)(<!--|\/\/|\/\*|[#%'!])(?!define)/;

/** The code that a tag follows, and its language. No code at all means that the line is commented out. */
export function codeBefore(
  { before }: Marker,
  known: Language | undefined,
): { code?: Excerpt; language: Language } {
  // Basic's REM is an apostrophe by another name.
  const tail = before.text.slice(-40).replace(/\bREM(?=\s*$)/i, "'  ");
  const adjacent = OPENER_AT_END.exec(tail.replace(/;(?=\s*[#%/!'-])/, ' '));
  const opener = adjacent?.[1] ?? ANY_OPENER.exec(before.text)?.[1];
  const fits = known && (opener === undefined || !adjacent || known.comments.includes(opener));
  const language = fits ? known : languageOfComment(opener);
  const end = adjacent ? before.text.length - tail.length + adjacent.index : before.text.length;
  const upToComment = excerptOf(before, 0, end);
  const skip = /^#\s*define\b/.test(upToComment.text) ? 1 : 0;
  const first = commentStart(upToComment.text.slice(skip), language);
  if (first < 0) return { code: upToComment, language };
  if (first + skip > 0) return { code: excerptOf(upToComment, 0, first + skip), language };
  // The whole line is a comment: code that is switched off if the tag has a comment of its own, else a note.
  const note = excerptOf(upToComment, upToComment.text.search(/[^<!#%'/*;-]|$/));
  return { code: adjacent ? undefined : note, language: adjacent ? language : languageOfComment(undefined) };
}
