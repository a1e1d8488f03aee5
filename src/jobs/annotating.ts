// What the editor asks before it writes annotations into a file.
import { applyEdits, type TextEdit } from '../common/text';
import type { Work } from '../common/work';
import type { ParameterName } from '../design/parameter';
import { type AnnotationPlace, placeForAnnotation } from '../edit/commentPlaces';
import { type Proposal, proposeTags } from '../edit/proposals';
import type { Outcome } from '../present/outcome';
import { findLanguage } from '../read/languages';
import { readDesignFile } from '../read/readDesigns';
import { type DocumentContent, type DocumentPart, fileContentOf } from './openDocuments';
import { solvedOutcome } from './outcomes';

export function proposeTagsJob({
  part,
  tagged,
}: {
  part: DocumentPart;
  tagged: readonly ParameterName[];
}): Work<Proposal[]> {
  return proposeTags(part.text, findLanguage(part.fileName, part.languageId), tagged);
}

export function placeAnnotationJob({
  part,
  cursor,
}: {
  part: DocumentPart;
  cursor: number;
}): AnnotationPlace {
  return placeForAnnotation(part.text, findLanguage(part.fileName, part.languageId), cursor);
}

export interface PreviewRequest extends DocumentContent {
  /** The edits are for the part with this index. */
  readonly edited: number;
  readonly edits: readonly TextEdit[];
}

/** Reads the file as it would be after the edits, and solves the design that its unnamed tags then give. */
export function* previewTagsJob({
  parts,
  catalogue,
  edited,
  edits,
}: PreviewRequest): Work<Outcome | undefined> {
  const changed = parts.map((part, index) =>
    index === edited ? { ...part, text: applyEdits(part.text, edits) } : part,
  );
  const { designs } = yield* readDesignFile(fileContentOf(changed), catalogue);
  const tagged = designs.filter(({ kind }) => kind === 'tags');
  const placed = tagged.find(({ name }) => name === null) ?? tagged[0];
  return placed && solvedOutcome(placed.read(), { isQuick: true });
}
