// Writing a file so that it is either whole or untouched.
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

type Content = string | Uint8Array;

/** A file may be writable where its name cannot be replaced: in a locked folder, or mounted into a container. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EBUSY', 'EROFS'];

/** The draft lies beside its target, since only a rename within one file system is a single step. */
function writeThroughDraft(path: string, content: Content, mode?: number): void {
  const folder = mkdtempSync(join(dirname(path), '.patchq-'));
  try {
    const draft = join(folder, 'draft');
    writeFileSync(draft, content);
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Making an empty file first claims the name, or fails with EEXIST where another has it. */
function create(path: string, content: Content): void {
  writeFileSync(path, '', { flag: 'wx' });
  try {
    writeThroughDraft(path, content);
  } catch (thrown) {
    rmSync(path, { force: true });
    throw thrown;
  }
}

/** A link is followed, and the file keeps its mode. What is no plain file, such as a pipe, is written in place. */
function replace(path: string, content: Content): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return writeFileSync(path, content);
  accessSync(path, constants.W_OK);
  try {
    writeThroughDraft(realpathSync(path), content, stats.mode);
  } catch (thrown) {
    if (!CANNOT_REPLACE.includes((thrown as NodeJS.ErrnoException).code ?? '')) throw thrown;
    writeFileSync(path, content);
  }
}

export function writeWholeFile(path: string, content: Content, mayOverwrite: boolean): void {
  if (mayOverwrite && lstatSync(path, { throwIfNoEntry: false })) replace(path, content);
  else create(path, content);
}
