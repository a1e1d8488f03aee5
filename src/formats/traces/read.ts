// Reads a saved S11, whether it is Touchstone or a table.
import { checkFileSize } from '../../read/limits';
import { isOptionLine } from '../touchstone/options';
import { readTouchstone } from '../touchstone/read';
import type { TraceChoices, TraceReading } from './points';
import { readTraceTable } from './table';

/** A file is Touchstone by its name, by its version, or by an option line, which a table's # comment is not. */
function isTouchstone(text: string, fileName: string): boolean {
  if (/\.(?:s\d+p|ts)$/i.test(fileName) || /^\[version\]/im.test(text)) return true;
  for (const [line] of text.matchAll(/#[^!\r\n]{0,200}/g)) if (isOptionLine(line)) return true;
  return false;
}

/** Throws an InputError that points at the line. Columns that the user names are always read as a table. */
export function readTrace(text: string, fileName: string, choices: TraceChoices = {}): TraceReading {
  checkFileSize(text.length);
  return !choices.columns && isTouchstone(text, fileName)
    ? readTouchstone(text, fileName, choices)
    : readTraceTable(text, choices);
}
