// Finds each @patchq marker, with what follows it and what stands before it on its line.
import { type Excerpt, excerptOf, lineAt, rangeAt, withoutEnding } from '../../common/text';
import { refuse } from '../../design/problem';
import { checkItemCount, grouped, LIMITS } from '../limits';
import { MARKER } from '../recognise';

export interface Marker {
  readonly name: string | null;
  readonly start: number;
  readonly body: Excerpt;
  /** The line up to the marker, from the end of the annotation before it if there is one. */
  readonly before: Excerpt;
  readonly line: Excerpt;
}

const BODY_END = /-->|\*\/|\*\)|-\}|#>|[%#]\}|"""|'''|\]\]|<\/|\||\s(?:#|%|\/\/)(?:\s|$)|\s(?:['!]|--)\s*$/;

/** After a loss tangent, a per cent sign is its unit unless it plainly starts a remark. */
const PER_CENT = /(?<=(?:tan|df|loss)[^=:]{0,12}[=:]\s*[\d.,]+)\s%/i;
const AFTER_PER_CENT = /^[\s,;]*(?:$|-->|\*\/|[\p{L}_]+\s*=)/u;

function bodyEnd(tail: string, before: string): RegExpExecArray | null {
  const sign = PER_CENT.exec(tail.slice(0, 500));
  const isUnit = sign && (!before.includes('%') || AFTER_PER_CENT.test(tail.slice(sign.index + 2)));
  return BODY_END.exec(isUnit ? `${tail.slice(0, sign.index)}  ${tail.slice(sign.index + 2)}` : tail);
}

/** The quote of a string or code span that the marker opens or stands in. */
function enclosingQuote(before: string): string | undefined {
  if (before.endsWith('`') || /[=:(,[]\s*'$/.test(before.slice(-20))) return before.at(-1);
  return /"[#%/\s]*$/.test(before.slice(-8)) && before.split('"').length % 2 === 0 ? '"' : undefined;
}

function markerOffsets(text: string): number[] {
  const offsets: number[] = [];
  for (const { index } of text.matchAll(MARKER)) {
    offsets.push(index);
    checkItemCount(offsets.length, 'tags', rangeAt(index, 7));
  }
  return offsets;
}

export function* scanMarkers(text: string): Generator<Marker> {
  const offsets = markerOffsets(text);
  let line: Excerpt = { text: '', start: -1 };
  let from = 0;
  for (const [index, start] of offsets.entries()) {
    if (start >= line.start + line.text.length) {
      line = lineAt(text, start);
      from = 0;
    }
    if (line.text.length > LIMITS.lineLength) {
      const limit = `the limit of ${grouped(LIMITS.lineLength)} characters`;
      refuse('limit', `This line has a tag and is over ${limit}. Break it up.`, rangeAt(start, 7));
    }
    const column = start - line.start;
    const rest = line.text.slice(column, (offsets[index + 1] ?? Infinity) - line.start);
    const [head, name] = /^@patchq(?:\s?\(([^()]*)\))?:?/i.exec(rest) as RegExpExecArray;
    const before = { text: line.text.slice(from, column), start: line.start + from };
    const tail = rest.slice(head.length);
    const quote = enclosingQuote(before.text);
    const closer = bodyEnd(tail, before.text);
    const end = Math.min(
      closer?.index ?? tail.length,
      quote && tail.includes(quote) ? tail.indexOf(quote) : Infinity,
    );
    const body = withoutEnding(excerptOf({ text: tail, start: start + head.length }, 0, end), ',;');
    yield { name: name?.trim() || null, start, body, before, line };
    from =
      column +
      head.length +
      end +
      (closer && closer.index === end && closer[0] !== '|' ? closer[0].length : 0);
  }
}
