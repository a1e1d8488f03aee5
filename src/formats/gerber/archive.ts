// The .zip that a board house takes.
import type { Evaluation } from '../../study/analyse';
import type { Artwork } from '../fabrication/artwork';
import { buildableArtwork } from '../fabrication/buildable';
import { noteLines, notesOf, stemOf } from '../fabrication/notes';
import type { Area } from '../fabrication/shapes';
import { provenanceOf } from '../provenance';
import { writeDrill } from './drill';
import { GerberImage } from './image';
import type * as Zip from './zip';

declare const require: (path: './zip') => typeof Zip;

interface GerberLayer {
  /** The extensions are Protel's, by which a board house that ignores X2 tells the layers apart. */
  readonly ending: string;
  readonly label: string;
  readonly fileFunction: string;
  readonly draw: (image: GerberImage, artwork: Artwork) => void;
}

function drawCopper(image: GerberImage, copper: Area | undefined, { pinHole }: Artwork): void {
  if (copper) image.fill(copper, 'Conductor');
  if (pinHole) image.fill({ contour: pinHole.land }, 'ComponentPad');
}

const LAYERS: readonly GerberLayer[] = [
  {
    ending: '-F_Cu.gtl',
    label: 'top copper',
    fileFunction: 'Copper,L1,Top',
    draw: (image, artwork) => drawCopper(image, { contour: artwork.topCopper }, artwork),
  },
  {
    ending: '-B_Cu.gbl',
    label: 'bottom copper',
    fileFunction: 'Copper,L2,Bot',
    draw: (image, artwork) => drawCopper(image, artwork.hasGroundPlate ? undefined : artwork.ground, artwork),
  },
  {
    ending: '-F_Mask.gts',
    label: 'openings in the top mask',
    fileFunction: 'Soldermask,Top',
    draw: (image, { topOpenings }) => topOpenings.forEach((area) => image.fill(area, 'Material')),
  },
  {
    ending: '-B_Mask.gbs',
    label: 'openings in the bottom mask',
    fileFunction: 'Soldermask,Bot',
    draw: (image, { bottomOpenings }) => bottomOpenings.forEach((area) => image.fill(area, 'Material')),
  },
  {
    ending: '-Edge_Cuts.gm1',
    label: 'outline, along the middle of its line',
    fileFunction: 'Profile,NP',
    draw: (image, { outline }) => image.trace(outline, 'Profile'),
  },
];

export function writeGerberZip(evaluation: Evaluation): Uint8Array {
  const artwork = buildableArtwork(evaluation);
  const { origin, annotation } = provenanceOf(evaluation);
  const stem = stemOf(evaluation.design.name);
  const files = LAYERS.map(({ ending, label, fileFunction, draw }) => {
    const image = new GerberImage();
    draw(image, artwork);
    return { name: stem + ending, label, text: image.write(fileFunction, origin) };
  });
  files.push({ name: `${stem}-PTH.drl`, label: 'plated holes', text: writeDrill(artwork.pinHole?.drill) });

  const contents = {
    heading: 'Files, in millimetres and all seen from above',
    items: files.map(({ name, label }) => `${name}: ${label}`),
  };
  const note = [...noteLines([...notesOf(evaluation, artwork), contents]), annotation, ''].join('\n');
  // fflate builds its tables as it loads, which would otherwise delay the start of every command and worker.
  const { zipOf } = require('./zip');
  return zipOf([...files, { name: 'README.txt', text: note }]);
}
