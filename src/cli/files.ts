import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { catalogueWith } from '../design/customSubstrates';
import { decodeText } from '../read/decode';
import { checkFileSize } from '../read/limits';
import { InputError, refuse } from '../design/problem';
import { checkStructure } from '../read/structured/read';
import { parseJsonValue } from '../read/structured/json';
import { STOCK_SUBSTRATES, type Substrate } from '../design/substrates';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'there is no such folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Check its owner and mode',
  EEXIST: 'it exists already. Add --force to overwrite it, or choose another name',
  ENOSPC: 'the disk is full',
};

function explained<T>(action: string, path: string, operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (!code) throw thrown;
    return refuse(
      code === 'EEXIST' ? 'file-exists' : 'file-error',
      `Cannot ${action} ${path}: ${CAUSES[code] ?? code}.`,
    );
  }
}

export function readText(path: string): string {
  return explained('read', path, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice()) refuse('file-error', `Cannot read ${path}: it is a device. Name a file.`);
    checkFileSize(stats.size);
    return decodeText(readFileSync(path));
  });
}

export function writeText(path: string, text: string, mayOverwrite: boolean): void {
  explained('write', path, () => writeFileSync(path, text, { flag: mayOverwrite ? 'w' : 'wx' }));
}

/** From a JSON list of substrates, or from a VS Code settings file that holds one. */
export function loadCatalogue(path: string | undefined): readonly Substrate[] {
  if (path === undefined) return STOCK_SUBSTRATES;
  const text = readText(path);
  checkStructure(text);
  const value = parseJsonValue(text) as Record<string, unknown> | undefined;
  const { catalogue, problems } = catalogueWith(value?.['patchq.substrates'] ?? value);
  if (problems.length > 0) throw new InputError(problems);
  return catalogue;
}
