// Gathers a file's annotations into designs.
import { appendTo } from '../../common/collections';
import { type Range, rangeOf } from '../../common/text';
import type { Work } from '../../common/work';
import { duplicateProblems, resolveDesign, unmetNeeds } from '../../design/design';
import type { Entry } from '../../design/entry';
import type { Catalogue } from '../../design/substrates';
import { type DesignFile, firstTwoOfEach, type PlacedDesign, type Slot, withInherited } from '../designFile';
import type { Language } from '../languages';
import { type Evaluator, evaluatorFor } from '../scripts/variables';
import { findWrites } from '../scripts/writes';
import { codeBefore } from './codeBefore';
import { pairEntries, splitPairs } from './pairs';
import { type Marker, scanMarkers } from './scan';
import { readTag } from './tag';

interface Annotation {
  readonly marker: Marker;
  readonly language: Language | undefined;
  readonly hasPairs: boolean;
  readonly entries: readonly Entry[];
  readonly range: Range;
}

type LanguageAt = (offset: number) => Language | undefined;

const WITHOUT_VARIABLES: Evaluator = (expression) =>
  expression.evaluate(() => {
    throw new RangeError('This expression has no variables.');
  }).number;

function* annotationsIn(text: string, languageAt: LanguageAt): Work<Annotation[]> {
  const evaluators = new Map<Language, Evaluator>();
  const annotations: Annotation[] = [];
  for (const marker of scanMarkers(text)) {
    const { start, body } = marker;
    const language = languageAt(start);
    const pairs = splitPairs(body);
    const hasPairs = pairs.length > 0;
    const tag = hasPairs ? undefined : readTag(text, marker, language);
    let entries: Entry[] = hasPairs ? pairEntries(body, pairs, 'file') : [];
    if (tag && 'toEntry' in tag) {
      // The script's variables are looked at only if a tag needs them.
      const needsVariables = tag.expression.variables.length > 0;
      if (needsVariables && !evaluators.has(tag.language)) {
        evaluators.set(tag.language, evaluatorFor(yield* findWrites(text, tag.language), tag.language));
      }
      entries = [tag.toEntry(evaluators.get(tag.language) ?? WITHOUT_VARIABLES)];
    } else if (tag) {
      entries = [tag];
    }
    const range = {
      start: Math.min(start, entries[0]?.source?.whole.start ?? start),
      end: rangeOf(body).end,
    };
    if (entries.length > 0) annotations.push({ marker, language, hasPairs, entries, range });
    yield start / text.length;
  }
  return annotations;
}

const entriesOf = (annotations: readonly Annotation[]): Entry[] =>
  annotations.flatMap(({ entries }) => entries);
const isComplete = (entries: readonly Entry[]): boolean =>
  unmetNeeds(entries.map(({ name }) => name)).length === 0;

/** A parameter is added to the design's key=value line, or else in a new comment at its first tag. */
function slotOf(annotations: readonly Annotation[]): Slot {
  const [{ marker, language }] = annotations;
  // An unnamed line that became complete would be a design of its own, and leave its fellow tags behind.
  const mayGrow = annotations.length === 1 || marker.name !== null;
  const withPairs = mayGrow && annotations.find(({ hasPairs }) => hasPairs);
  if (withPairs) return { kind: 'pairs', end: rangeOf(withPairs.marker.body).end };
  return {
    kind: 'comment',
    line: marker.line,
    language: codeBefore(marker, language).language,
    name: marker.name,
  };
}

export function* readAnnotations(
  text: string,
  languageAt: LanguageAt,
  catalogue: Catalogue,
): Work<DesignFile> {
  const separate: Annotation[] = [];
  const unnamed: Annotation[] = [];
  const named = new Map<string, Annotation[]>();
  for (const annotation of yield* annotationsIn(text, languageAt)) {
    const { name } = annotation.marker;
    if (name !== null) appendTo(named, name, annotation);
    else (annotation.hasPairs && isComplete(annotation.entries) ? separate : unnamed).push(annotation);
  }

  const place = (
    kind: PlacedDesign['kind'],
    annotations: Annotation[],
    inherited: readonly Entry[] = [],
  ): PlacedDesign => {
    const [{ marker, range }] = annotations;
    const placement = { name: marker.name, anchor: { start: marker.start, end: range.end } };
    return {
      ...placement,
      kind,
      covers: annotations.map((annotation) => annotation.range),
      read: () => resolveDesign(withInherited(entriesOf(annotations), inherited), catalogue, placement),
      slot: () => slotOf(annotations),
    };
  };

  const shared = entriesOf(unnamed);
  const inheritable = firstTwoOfEach(shared);
  const designs = [
    ...separate.map((annotation) => place('line', [annotation])),
    ...[...named.values()].map((annotations) => place('tags', annotations, inheritable)),
  ];
  // Unnamed tags only serve the named designs, unless they hold a size that none of those takes.
  const isSize = ({ name }: Entry): boolean => name === 'frequency' || name === 'radius';
  const hasOwnSize =
    shared.some(isSize) && [...named.values()].every((annotations) => entriesOf(annotations).some(isSize));
  const isOwnDesign = unnamed.length > 0 && (named.size === 0 || isComplete(shared) || hasOwnSize);
  if (isOwnDesign) designs.push(place('tags', unnamed));
  const problems = isOwnDesign
    ? []
    : [...shared.flatMap((entry) => entry.problems), ...duplicateProblems(shared)];
  return { designs: designs.sort((a, b) => a.anchor.start - b.anchor.start), shared, problems };
}
