import { checkFileSize } from './limits';
import { refuse } from '../design/problem';

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives Latin text. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(...zeros) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node decode this as Latin-1 and lose its quotes and dashes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const wide = wideEncoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  // A stray zero is padding; more make a binary file.
  if (text.slice(0, 2000).split('\0').length > 4) {
    refuse(
      'not-text',
      'This is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text or CSV.',
    );
  }
  // Old DOS tools end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\uFEFF+/, '');
}

/** Takes a file's content as text or as bytes. */
export const textOfContent = (content: string | Uint8Array): string =>
  typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeText(content);
