import { findKey } from '../design/keys';
import { findLanguage } from './languages';
import { readNotebook } from './notebook';
import type { FileContent } from './readDesigns';
import { hasMarker, kindOfFile } from './recognise';
import { wholeFileIn } from './regions';

export interface SavedFile {
  readonly content: FileContent;
  /** From an offset in the content to one in the file's own text. They differ in a notebook. */
  readonly offsetInFile: (offset: number) => number;
}

/** A file that was asked for by name, so any .csv, .tsv or tab-separated .txt counts as a table. May throw an InputError. */
export function interpretFile(fileName: string, text: string): SavedFile {
  if (/\.ipynb$/i.test(fileName)) return readNotebook(text);
  const language = findLanguage(fileName);
  const looksLikeTable =
    /\.(?:csv|tsv|tab)$/i.test(fileName) ||
    (/\.txt$/i.test(fileName) && !hasMarker(text) && /[\t;]/.test(text));
  const named = kindOfFile(fileName);
  const kind = named === 'annotated' && looksLikeTable ? 'table' : named;
  return { content: { text, kind, regions: wholeFileIn(language) }, offsetInFile: (offset) => offset };
}

function nameByLook(text: string): string {
  const isJson = /^(?:\s|\/\/.*\n)*\{/.test(text.slice(0, 10_000));
  if (isJson && /"cell_type"\s*:/.test(text)) return 'input.ipynb';
  if (hasMarker(text) || !/\S/.test(text)) return 'input';
  if (isJson) return 'input.patchq.json';
  // A table may have a title such as "Date: Monday", but no line that gives a parameter in YAML's way.
  const keys = [...text.slice(0, 10_000).matchAll(/^[ \t]*([^\s:,;#][^\n\r:,;]{0,40}):(?=\s|$)/gm)];
  const isYaml = keys.some(([, key]) => /^designs$/i.test(key) || findKey(key));
  return isYaml ? 'input.patchq.yaml' : 'input.csv';
}

/** Text with no file name, as from a pipe, is taken for what it looks like. It may throw an InputError. */
export function interpretUnnamed(text: string): SavedFile {
  return interpretFile(nameByLook(text), text);
}
