import { withLineFeeds } from '../common/text';
import type { Work } from '../common/work';
import { problemsOf } from '../design/problem';
import type { Catalogue } from '../design/substrates';
import { readAnnotations } from './annotations/read';
import { type DesignFile, NO_DESIGNS } from './designFile';
import type { Language } from './languages';
import { checkFileSize } from './limits';
import type { FileKind } from './recognise';
import { readStructured } from './structured/read';
import { readTable } from './tables/read';

export interface FileContent {
  readonly text: string;
  readonly kind: FileKind;
  /** The language at an offset, which varies among a notebook's cells. */
  readonly languageAt: (offset: number) => Language | undefined;
}

/** Reads a file's designs. Nothing in it is ever run, and bad input gives problems, not exceptions. */
export function* readDesignFile(content: FileContent, catalogue: Catalogue): Work<DesignFile> {
  try {
    checkFileSize(content.text.length);
    const text = withLineFeeds(content.text);
    if (content.kind === 'table') return yield* readTable(text, catalogue);
    if (content.kind === 'annotated') return yield* readAnnotations(text, content.languageAt, catalogue);
    return yield* readStructured(text, content.kind, catalogue);
  } catch (thrown) {
    return { ...NO_DESIGNS, problems: problemsOf(thrown) };
  }
}
