// The parts of a text that are in different languages: a notebook's cells, or the fenced code in Markdown.
import { countBelow } from '../common/text';
import { findLanguage, type Language, MARKUP } from './languages';

/** A region runs to the start of the next. */
export interface Region {
  readonly start: number;
  readonly language: Language | undefined;
}

export const wholeFileIn = (language: Language | undefined): Region[] => [{ start: 0, language }];

export const regionAt = (regions: readonly Region[], offset: number): Region =>
  regions[Math.max(0, countBelow(regions, offset + 1, ({ start }) => start) - 1)];

const FRONT_MATTER = /^---\r?\n(?=[\w-]+:)[^]{0,5000}?\n---\r?\n/;
const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t{.]*([\w+#-]*)[^`\n]*$/gm;

/** Gives each fenced block of a Markdown file the language that its fence names, and takes its front matter for YAML. */
export function withFences(text: string, regions: readonly Region[]): readonly Region[] {
  if (regions.length > 1 || regions[0].language !== MARKUP) return regions;
  const frontMatter = FRONT_MATTER.exec(text)?.[0];
  const found = frontMatter
    ? [...wholeFileIn(findLanguage('.yaml')), { start: frontMatter.length, language: MARKUP }]
    : [...regions];
  let opener: string | undefined;
  for (const { 0: line, 1: fence, 2: name, index } of text.matchAll(FENCE)) {
    if (opener === undefined) {
      const id = name.toLowerCase().replace('++', 'pp');
      found.push({ start: index + line.length, language: findLanguage(`.${id}`, id) });
      opener = fence;
    } else if (fence.startsWith(opener) && name === '') {
      found.push({ start: index, language: MARKUP });
      opener = undefined;
    }
  }
  return found;
}

/** Blanks all that is in another language, so that prose cannot pass for code, and keeps every offset. */
export function textInLanguage(
  text: string,
  regions: readonly Region[],
  wanted: Language | undefined,
): string {
  if (regions.length === 1) return text;
  const parts = regions.map(({ start, language }, i) => {
    const part = text.slice(start, regions[i + 1]?.start);
    return language === wanted ? part : part.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
  });
  return parts.join('');
}
