// The words that go with a board: what the solve assumed, what to order, and what is left to the builder.
import { roundToDigits } from '../../common/rounding';
import { writeQuantity } from '../../design/units';
import { findLayer, metalOf, substrateOf } from '../../engine/antenna';
import { showThickness } from '../../present/digits';
import { warningsFor } from '../../present/warnings';
import type { Evaluation } from '../../study/analyse';
import { provenanceOf } from '../provenance';
import type { Artwork } from './artwork';
import { buildWarnings } from './buildable';

export interface NoteSection {
  readonly heading: string;
  /** Each item is one line, with no control character in it. */
  readonly items: readonly string[];
}

/** These warnings say nothing of the as-built result, from which a board is made. */
const ABOUT_OTHER_MODELS = ['thick-substrate', 'second-surface-wave', 'no-full-wave'];

const length = (metres: number): string => writeQuantity(metres, 'length', 4);
const material = ({ er, tand }: { er: number; tand: number }): string =>
  `er ${roundToDigits(er, 6)}, loss tangent ${roundToDigits(tand, 6)}`;

/** A user's text stays on its line, and cannot reorder the text around it. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Cs}\s]+/gu, ' ').trim();

/** Gives a name for files and footprints that every file system, zip reader and board house takes. */
export function stemOf(name: string | null): string {
  const unaccented = (name ?? '').normalize('NFKD').replace(/\p{M}/gu, '');
  const words = unaccented.slice(0, 40).match(/[A-Za-z\d]+/g) ?? ['patch'];
  return words.join('-');
}

function boardSize({ layout: { board } }: Artwork): string {
  return board.isRound ? `round, ${length(board.width)} across` : `${length(board.width)} square`;
}

function stackItems({ design, analysis: { antenna } }: Evaluation): string[] {
  const [substrate, metal] = [substrateOf(antenna), metalOf(antenna)];
  const [mask, gap, cover] = [
    findLayer(antenna, 'mask'),
    findLayer(antenna, 'gap'),
    findLayer(antenna, 'cover'),
  ];
  const laminate = design.chosen.substrate?.name ?? design.given.substrate ?? 'not named';
  const magnetic = substrate.mur === 1 ? '' : `, mur ${substrate.mur}`;
  const conductivity =
    metal.conductivity === Infinity
      ? 'a perfect conductor'
      : `${roundToDigits(metal.conductivity / 1e6, 4)} MS/m`;
  const items = [
    `Laminate: ${laminate}, ${material(substrate)}${magnetic}.`,
    `Thickness: ${length(substrate.thickness)} of dielectric, without the copper.`,
    `Copper: ${showThickness(metal.thickness)} finished, ${conductivity}.`,
    mask ? `Top mask: ${showThickness(mask.thickness)}, ${material(mask)}.` : 'Top mask: none.',
  ];
  if (gap) items.push(`Air gap: ${length(gap.thickness)} between the ground plate and the board.`);
  if (cover) {
    const air = cover.clearance > 0 ? `${length(cover.clearance)} above` : 'lying on';
    items.push(`Cover: ${length(cover.thickness)}, ${material(cover)}, ${air} the patch.`);
  }
  return items;
}

function orderItems({ analysis }: Evaluation, artwork: Artwork): string[] {
  const { pinHole, hasGroundPlate, groundSetback } = artwork;
  const items = [
    `Board: two layers, ${boardSize(artwork)}.`,
    'This is an antenna. Keep to the laminate and its thickness, and do not resize the top copper.',
    'Add no copper, thieving, logo, order number or silkscreen to the top.',
  ];
  if (!findLayer(analysis.antenna, 'mask'))
    items.push('The top mask is open over the whole board, on purpose.');
  items.push(
    hasGroundPlate
      ? 'The bottom has no ground and no mask, on purpose.'
      : `The ground stops ${writeQuantity(groundSetback, 'length', 2)} short of the edge.`,
    pinHole
      ? `There is one plated hole, ${length(pinHole.drill.diameter)} finished.`
      : 'There are no holes. Copper runs to the edge at the connector, on purpose: do not pull it back.',
    'Finish: immersion silver or OSP. The nickel of ENIG adds a loss that the solve did not have.',
  );
  return items;
}

function assemblyItems(artwork: Artwork): string[] {
  const { layout, pinHole, hasGroundPlate } = artwork;
  if (!layout.pin || !pinHole) {
    return [
      "Solder an SMA edge connector's pin to the line's end.",
      'Solder its lower legs and its body to the bare ground below. Its upper legs have no lands.',
    ];
  }
  const plate = `Make the ground plate from sheet metal, ${boardSize(artwork)}. Hold the board over it on plastic spacers, away from the patch.`;
  const [x, y] = layout.pin.at.map((metres) => (metres * 1e3).toFixed(3));
  const ground = hasGroundPlate ? 'plate' : 'ground';
  return [
    ...(hasGroundPlate ? [plate] : []),
    `The ${writeQuantity(layout.pin.diameter, 'length', 3)} pin is at (${x}, ${y}) mm from the centre, seen from above with y up.`,
    `The ${ground} has a clearance of ${writeQuantity(pinHole.clearance.diameter, 'length', 3)} round it.`,
    `Solder a flange SMA connector behind the ${ground}. One with legs would pierce the patch.`,
    'Solder the pin on top, and cut it flush. Check that pin and ground are not shorted.',
  ];
}

export function notesOf(evaluation: Evaluation, artwork: Artwork): NoteSection[] {
  const { name } = evaluation.design;
  const ofDesign = warningsFor(evaluation).filter(({ code }) => !ABOUT_OTHER_MODELS.includes(code));
  const warnings = [...ofDesign, ...buildWarnings(artwork)];
  const sections = [
    { heading: name ? `Design: ${name}` : 'Design', items: provenanceOf(evaluation).origin },
    { heading: 'What the solve assumed', items: stackItems(evaluation) },
    { heading: 'For the board house', items: orderItems(evaluation, artwork) },
    { heading: 'For the builder', items: assemblyItems(artwork) },
    { heading: 'Warnings', items: warnings.map(({ message }) => message) },
  ];
  return sections
    .filter(({ items }) => items.length > 0)
    .map(({ heading, items }) => ({ heading: oneLine(heading), items: items.map(oneLine) }));
}

const LINE_LENGTH = 100;

/** Breaks an item between words, so that it fits a page. */
function itemLines(item: string): string[] {
  const lines = ['-'];
  for (const word of item.split(' ')) {
    const last = lines.length - 1;
    if (lines[last].length + word.length < LINE_LENGTH) lines[last] += ` ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines;
}

/** Sets the sections out as plain text, with an empty line after each. */
export const noteLines = (sections: readonly NoteSection[]): string[] =>
  sections.flatMap(({ heading, items }) => [heading, ...items.flatMap(itemLines), '']);
