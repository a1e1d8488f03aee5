// A notebook is read as one script: its cells in order, so that a later cell sees an earlier one's variables.
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { refuse } from '../design/problem';
import { cellIndexAt, cellStarts } from './cells';
import { findLanguage, type Language } from './languages';
import { checkPieces } from './limits';
import type { FileContent } from './readDesigns';
import { wholeFileIn } from './regions';
import { parseJsonTree } from './structured/json';

export interface NotebookCell {
  readonly text: string;
  readonly language: Language | undefined;
}

export interface JoinedCells extends FileContent {
  /** Each cell starts at one of these offsets in the text. */
  readonly starts: readonly number[];
}

export function joinCells(cells: readonly NotebookCell[]): JoinedCells {
  const starts = cellStarts(cells);
  const regions = cells.map(({ language }, i) => ({ start: starts[i], language }));
  const text = cells.map((cell) => cell.text).join('\n');
  return { text, kind: 'annotated', regions: regions.length > 0 ? regions : wholeFileIn(undefined), starts };
}

/** A saved .ipynb file, with the way back from its joined text to places in the JSON. */
export function readNotebook(json: string): {
  content: FileContent;
  offsetInFile: (offset: number) => number;
} {
  checkPieces(json, ',', 'values');
  let root: Node | undefined;
  try {
    root = parseJsonTree(json);
  } catch (thrown) {
    // Nested too deep for the parser's stack, which no notebook is.
    if (!(thrown instanceof RangeError)) throw thrown;
  }
  const at = (node: Node | undefined, ...path: string[]): Node | undefined =>
    node && findNodeAtLocation(node, path);
  const nodes =
    at(root, 'cells')?.children ??
    refuse('syntax', 'This is not a Jupyter notebook: it has no cells. Save it again as .ipynb.');
  const kernel =
    at(root, 'metadata', 'kernelspec', 'language') ?? at(root, 'metadata', 'language_info', 'name');
  const sources = nodes.map((cell) => {
    const source = at(cell, 'source');
    return (source?.children ?? (source ? [source] : [])).filter(({ type }) => type === 'string');
  });
  const content = joinCells(
    nodes.map((cell, i) => ({
      text: sources[i].map(({ value }) => value).join(''),
      language: findLanguage(
        '',
        at(cell, 'cell_type')?.value === 'code'
          ? String(kernel?.value ?? 'python').toLowerCase()
          : 'markdown',
      ),
    })),
  );
  const offsetInFile = (offset: number): number => {
    const index = cellIndexAt(content.starts, offset);
    let rest = offset - content.starts[index];
    for (const piece of sources[index] ?? []) {
      const text: string = piece.value;
      if (rest < text.length || piece === sources[index].at(-1))
        return piece.offset + JSON.stringify(text.slice(0, rest)).length - 1;
      rest -= text.length;
    }
    return 0;
  };
  return { content, offsetInFile };
}
