// Whether a file can hold designs at all. The editor asks this of every file, so it imports nothing.

export type FileKind = 'annotated' | 'yaml' | 'json' | 'table';

/** The kind of a file that needs no tags, by its name. */
export function kindOfFile(fileName: string): FileKind {
  const extension = /(?:^|[./\\])patchq\.(ya?ml|json|csv|tsv)$/i.exec(fileName)?.[1].toLowerCase();
  if (!extension) return 'annotated';
  return extension === 'json' ? 'json' : extension.startsWith('y') ? 'yaml' : 'table';
}

/** Not an address, a package's scope, or the bare word quoted in prose. */
export const MARKER = /@(?<![\w.]@)patchq(?![\w/`'"’”-]|\.\w)/gi;

export function hasMarker(text: string): boolean {
  return text.search(MARKER) >= 0;
}
