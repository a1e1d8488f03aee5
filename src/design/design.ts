// From entries to a patch that the engine can take, or to the reasons why there is none.
import { appendTo } from '../common/collections';
import type { Range } from '../common/text';
import { listOf } from '../common/wording';
import { cavityOf } from '../engine/cad/cavity';
import { effectiveRadiusOf } from '../engine/cad/fringing';
import type { Patch } from '../engine/results';
import type { Entry } from './entry';
import { COPPER } from './metals';
import { PARAMETER, type ParameterName } from './parameters';
import { error, InputError, isError, type Problem } from './problem';
import { findSubstrate, type Substrate, suggestSubstrate, unknownSubstrate } from './substrates';
import { writeQuantity } from './units';

export interface Design {
  readonly name: string | null;
  readonly entries: readonly Entry[];
  /** Undefined where `problems` holds an error. */
  readonly patch: Patch | undefined;
  readonly substrate: Substrate | undefined;
  readonly problems: readonly Problem[];
  /** Where in its file to report what concerns the whole design. */
  readonly anchor: Range | undefined;
}

export interface SoundDesign extends Design {
  readonly patch: Patch;
}

export const isSound = (design: Design): design is SoundDesign => design.patch !== undefined;

export function requireSound(design: Design): SoundDesign {
  if (isSound(design)) return design;
  throw new InputError(design.problems.filter(isError));
}

export function entryFor({ entries }: Pick<Design, 'entries'>, name: ParameterName): Entry | undefined {
  return entries.find((entry) => entry.name === name);
}

/** A design needs one from each group. */
const NEEDS: readonly (readonly ParameterName[])[] = [
  ['frequency', 'radius'],
  ['height'],
  ['er', 'substrate'],
];

export function unmetNeeds(names: readonly (ParameterName | undefined)[]): (readonly ParameterName[])[] {
  return NEEDS.filter((choices) => !choices.some((name) => names.includes(name)));
}

function missingProblems(entries: readonly Entry[], range: Range | undefined): Problem[] {
  return unmetNeeds(entries.map(({ name }) => name)).map((choices) => {
    const examples = choices.map((name) => `${name} (such as ${PARAMETER[name].example})`);
    return error('missing-parameter', `The design needs ${listOf(examples, 'or')}.`, {
      parameter: choices[0],
      range,
    });
  });
}

export function duplicateProblems(entries: readonly Entry[]): Problem[] {
  const byName = new Map<ParameterName, Entry[]>();
  for (const entry of entries) {
    if (!entry.name || entry.problems[0]?.code === 'unknown-key') continue;
    appendTo(byName, entry.name, entry);
  }
  return [...byName].flatMap(([name, twins]) =>
    (twins.length > 1 ? twins : []).map(({ source }, i) =>
      error('duplicate-parameter', `${name} is given more than once in this design. Keep one.`, {
        parameter: name,
        range: source?.whole,
        related: twins[i === 0 ? 1 : 0].source?.whole,
      }),
    ),
  );
}

function substrateProblem(entry: Entry, catalogue: readonly Substrate[], isOnlyALabel: boolean): Problem {
  const suggestion = suggestSubstrate(String(entry.value), catalogue);
  const range = entry.source?.value;
  return {
    ...unknownSubstrate(String(entry.value), suggestion, isOnlyALabel),
    parameter: 'substrate',
    range,
    fixes:
      suggestion && range ? [{ title: `Change to ${suggestion.name}`, range, text: suggestion.name }] : [],
  };
}

function patchOf(entries: readonly Entry[], substrate: Substrate | undefined): Patch {
  const values = Object.fromEntries(entries.map(({ name, value }) => [name, value])) as Partial<Patch>;
  return {
    frequency: values.frequency,
    radius: values.radius,
    height: values.height as number,
    er: values.er ?? (substrate?.er as number),
    mur: values.mur ?? 1,
    tand: values.tand ?? substrate?.tand ?? 0,
    conductivity: values.conductivity ?? COPPER,
    feed: values.feed,
    probe: values.probe,
    z0: values.z0 ?? 50,
    vswr: values.vswr ?? 2,
    fringing: values.fringing ?? 'shen',
  };
}

/** Height, feed and probe must fit the disk, whose radius may follow from the frequency. */
function geometryProblems(patch: Patch, entries: readonly Entry[]): Problem[] {
  const length = (value: number): string => writeQuantity(value, 'length', 5);
  const tooLarge = (name: 'height' | 'feed' | 'probe', limit: string): Problem =>
    error(
      'out-of-range',
      `${name} ${length(patch[name] ?? 0)} is more than ${limit}. Check the units; it can be at most the radius.`,
      {
        parameter: name,
        range: entryFor({ entries }, name)?.source?.value,
      },
    );
  const { radius, effectiveRadius, frequency } = cavityOf(patch);
  // Compared as effective radii, since the fringing formula has no inverse on a substrate this thick.
  if (
    patch.radius === undefined &&
    effectiveRadius < effectiveRadiusOf(patch.height, patch, patch.fringing)
  ) {
    return [tooLarge('height', `the radius of a patch for ${writeQuantity(frequency, 'frequency')}`)];
  }
  const names = (['height', 'feed', 'probe'] as const).filter(
    (name) => (patch[name] ?? 0) > radius * (1 + 1e-12),
  );
  return names.map((name) => tooLarge(name, `the radius of ${length(radius)}`));
}

export interface Placement {
  readonly name?: string | null;
  readonly anchor?: Range;
}

export function resolveDesign(
  entries: readonly Entry[],
  catalogue: readonly Substrate[],
  placement: Placement = {},
): Design {
  const { name = null, anchor } = placement;
  // An unreadable key may well be the missing one, so that is not reported twice.
  const hasUnknownKey = entries.some((entry) => !entry.name || entry.problems[0]?.code === 'unknown-key');
  const missing = hasUnknownKey ? [] : missingProblems(entries, anchor);
  const problems = [...entries.flatMap((entry) => entry.problems), ...duplicateProblems(entries), ...missing];

  const named = entryFor({ entries }, 'substrate');
  const substrate = typeof named?.value === 'string' ? findSubstrate(named.value, catalogue) : undefined;
  if (named?.value !== undefined && !substrate) {
    const isOnlyALabel = Boolean(entryFor({ entries }, 'er') && entryFor({ entries }, 'tand'));
    problems.push(substrateProblem(named, catalogue, isOnlyALabel));
  }

  const patch = problems.some(isError) ? undefined : patchOf(entries, substrate);
  if (patch) problems.push(...geometryProblems(patch, entries));
  return { name, entries, patch: problems.some(isError) ? undefined : patch, substrate, problems, anchor };
}
