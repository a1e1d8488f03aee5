// JSON that keeps Infinity, which is the Q of a loss that is absent. VS Code's messages to a view would make it null.
const INFINITY_KEY = '$infinity';

export function toWire(message: object): string {
  return JSON.stringify(message, (_, value) => (value === Infinity ? { [INFINITY_KEY]: true } : value));
}

/** Anything that `toWire` could not have written gives undefined. */
export function fromWire(text: unknown): unknown {
  if (typeof text !== 'string') return undefined;
  try {
    return JSON.parse(text, (_, value) => (value?.[INFINITY_KEY] === true ? Infinity : value));
  } catch {
    return undefined;
  }
}
