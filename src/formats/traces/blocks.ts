// Finds the runs of numbers in a file, each with the text that stands above it.
import { type Excerpt, excerptOf, rangeOf } from '../../common/text';
import { refuse } from '../../design/problem';
import { median } from '../../engine/numerics/series';
import { checkItemCount, grouped, LIMITS } from '../../read/limits';
import { type CellValue, hasValue, readCell, type Separator, separatorOf, splitRow } from './cells';

export interface TraceRow {
  readonly line: Excerpt;
  readonly cells: readonly CellValue[];
}

export interface Block {
  readonly preamble: readonly string[];
  readonly rows: TraceRow[];
  readonly separator: Separator;
  /** Most rows have this many cells. */
  readonly width: number;
}

interface Run {
  readonly preamble: string[];
  readonly lines: Excerpt[];
}

/** A shorter run of numbers is part of a preamble, such as a date or a count of points. */
const LEAST_ROWS = 3;
const MOST_PREAMBLE_LINES = 100;
const MOST_BLOCKS = 32;
const SAMPLED_ROWS = 9;

const startsWithNumber = (text: string): boolean => /^["(,;|\s]{0,4}[-+−]?\.?\d/.test(text);
/** Empty rows, and rules such as a row of dashes, say nothing. */
const isFiller = (text: string): boolean => !/[\p{L}\d°]/u.test(text);

function runsOf(text: string): Run[] {
  const runs: Run[] = [{ preamble: [], lines: [] }];
  let count = 0;
  for (const match of text.matchAll(/[^\r\n]+/g)) {
    const line = excerptOf({ text: match[0], start: match.index });
    if (line.text.length > LIMITS.lineLength) {
      const message = `This row is over the limit of ${grouped(LIMITS.lineLength)} characters. Write one frequency on each line.`;
      refuse('limit', message, rangeOf(line));
    }
    if (isFiller(line.text)) continue;
    const run = runs[runs.length - 1];
    if (startsWithNumber(line.text)) {
      checkItemCount(++count, 'points');
      run.lines.push(line);
    } else if (run.lines.length >= LEAST_ROWS) {
      runs.push({ preamble: [line.text], lines: [] });
    } else {
      run.preamble.push(...run.lines.splice(0).map((short) => short.text), line.text);
      if (run.preamble.length > 2 * MOST_PREAMBLE_LINES) run.preamble.splice(0, MOST_PREAMBLE_LINES);
    }
  }
  return runs.filter(({ lines }) => lines.length >= LEAST_ROWS);
}

function blockOf({ preamble, lines }: Run): Block {
  const stride = Math.ceil(lines.length / SAMPLED_ROWS);
  const separator = separatorOf(
    lines.filter((_, index) => (index + 1) % stride === 0).map(({ text }) => text),
  );
  const rows = lines.map((line) => ({ line, cells: splitRow(line.text, separator).map(readCell) }));
  // A title can start with a digit too.
  const isTitle = ({ cells }: TraceRow): boolean => cells.filter(hasValue).length < 2;
  const firstRow = Math.max(
    0,
    rows.findIndex((row) => !isTitle(row)),
  );
  return {
    preamble: [...preamble, ...lines.slice(0, firstRow).map(({ text }) => text)].slice(-MOST_PREAMBLE_LINES),
    rows: rows.slice(firstRow),
    separator,
    width: median(rows.map(({ cells }) => cells.length)),
  };
}

/** A sweep goes on after a remark, or after a header that is repeated for each segment. */
function isContinuedBy(block: Block, next: Block): boolean {
  const [last, first] = [block.rows[block.rows.length - 1].cells[0], next.rows[0].cells[0]];
  return block.width === next.width && typeof first === 'number' && typeof last === 'number' && first >= last;
}

export function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  for (const run of runsOf(text)) {
    const block = blockOf(run);
    const previous = blocks.at(-1);
    if (previous && isContinuedBy(previous, block)) for (const row of block.rows) previous.rows.push(row);
    else if (block.width >= 2 && blocks.length < MOST_BLOCKS) blocks.push(block);
  }
  return blocks;
}
