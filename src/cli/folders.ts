// Finds the files in a folder that hold designs.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../read/decode';
import { LIMITS } from '../read/limits';
import { hasMarker, kindOfFile } from '../read/recognise';
import { STANDARD_STREAM, withFileErrors } from './files';

const SKIPPED_FOLDERS = ['node_modules', '__pycache__'];

export function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_STREAM && statSync(path).isDirectory();
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}

/** As in the editor, a file counts by its name, or by an annotation in it. */
function holdsDesigns(path: string): boolean {
  if (kindOfFile(path) !== 'annotated') return true;
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LIMITS.fileBytes && hasMarker(decodeText(readFileSync(path)));
  } catch (thrown) {
    // A binary file or a dead link holds none. One that may not be read might, so it is kept and reported.
    return (thrown as NodeJS.ErrnoException).code === 'EACCES';
  }
}

/** Hidden files and folders are passed over, and so are links to folders, which could lead round in a circle. */
export function designFilesIn(folder: string): string[] {
  const items = withFileErrors('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  return items
    .filter(({ name }) => !name.startsWith('.') || kindOfFile(name) !== 'annotated')
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
    .flatMap((item) => {
      const path = join(folder, item.name);
      if (item.isDirectory()) return SKIPPED_FOLDERS.includes(item.name) ? [] : designFilesIn(path);
      return holdsDesigns(path) ? [path] : [];
    });
}
