// Where a notebook's cells stand in its joined text, which has one line feed between each and the next.
import { countBelow } from '../common/text';

export function cellStarts(cells: readonly { readonly text: string }[]): number[] {
  const starts: number[] = [];
  let start = 0;
  for (const { text } of cells) {
    starts.push(start);
    start += text.length + 1;
  }
  return starts;
}

export const cellIndexAt = (starts: readonly number[], offset: number): number =>
  Math.max(0, countBelow(starts, offset + 1, (start) => start) - 1);
