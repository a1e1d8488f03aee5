import { findLanguage } from './languages';
import { readNotebook } from './notebook';
import type { FileContent } from './readDesigns';
import { hasMarker, kindOfFile } from './recognise';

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
  return { content: { text, kind, languageAt: () => language }, offsetInFile: (offset) => offset };
}
