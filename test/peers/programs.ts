// Makes seeded programs from a language's templates. Each prints the value that its one tag marks.

/**
 * In a template, V is a variable, N a number, E an expression, BODY some statements, and TAG the tagged statement.
 * ID is a number that no other template of the program gets. A plain program uses only the plain templates.
 */
export interface Templates {
  readonly extension: string;
  readonly frame: string;
  readonly indent: string;
  readonly expressions: readonly string[];
  readonly statements: readonly string[];
  readonly tags: readonly string[];
  readonly trapExpressions: readonly string[];
  readonly trapStatements: readonly string[];
  /** Each of these puts the tag somewhere that makes its value hard to know. */
  readonly trapPlaces: readonly string[];
}

/** This is Park and Miller's generator. */
export function randomPicker(seed) {
  let state = (seed * 7919 + 1841) % 2147483647;
  return (choices) => {
    state = (state * 48271) % 2147483647;
    return choices[Math.floor((state / 2147483647) * choices.length)];
  };
}

const VARIABLES = ['t', 'u', 'core'];
const NUMBERS = ['0.8', '1.25', '2.5', '0.35', '1.6', '3.0', '7.5e-1', '.5'];
const MOST_DEPTH = 3;

export function programOf(language: Templates, seed, isPlain) {
  const pick = randomPicker(seed);
  let count = 0;
  const either = (plain, traps, share) =>
    pick(!isPlain && pick([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]) < share ? traps : plain);
  const parts = {
    V: () => pick(VARIABLES),
    N: () => pick(NUMBERS),
    E: (depth) =>
      depth > MOST_DEPTH
        ? pick([...VARIABLES, ...NUMBERS])
        : either(language.expressions, language.trapExpressions, 1),
    BODY: (depth) =>
      Array.from({ length: depth === 0 ? 3 : pick([1, 2]) }, () =>
        fill(either(language.statements, language.trapStatements, depth < 2 ? 4 : 0), depth + 1),
      ).join('\n'),
    TAG: (depth) => either(language.tags, language.trapPlaces, depth < 2 ? 5 : 0),
  };
  function fill(template, depth) {
    const numbered = template.replaceAll('ID', String(++count));
    return numbered.replace(/(\t*)\b(BODY|TAG|V|N|E)\b/g, (_, tabs, name) => {
      const part = parts[name](depth);
      const filled = name === 'BODY' ? part : fill(part, depth + 1);
      return tabs + filled.replaceAll('\n', `\n${tabs}`);
    });
  }
  return `${fill(language.frame, 0).replaceAll('\t', language.indent)}\n`;
}
