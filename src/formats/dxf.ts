// A drawing of the board in millimetres, centred on the patch, with each part on its own layer.
import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { roundToDigits } from '../common/rounding';
import { writeQuantity } from '../design/units';
import { layoutOf } from '../engine/layout';
import { bestResult } from '../engine/results';
import { outlineCaveat } from '../present/assumptions';
import type { Evaluation } from '../study/analyse';
import { type Artwork, artworkOf } from './fabrication/artwork';
import { circle, type Contour, ORIGIN } from './fabrication/shapes';
import { provenanceOf } from './provenance';

/** DXF from AutoCAD 2000 on takes strings of this length. */
const LONGEST_COMMENT = 2049;

/**
 * This is DXF's thinnest line weight above zero, in hundredths of a millimetre. KiCad draws a weight of zero with
 * its default pen of 0.2 mm (GRAPHICS_IMPORTER_PCBNEW::MapLineWidth), and half of any pen is added to the copper.
 */
const LINE_WEIGHT = 5;

const COLOURS = {
  PATCH: Colors.Red,
  FEED: Colors.Blue,
  OUTLINE: Colors.Green,
  GROUND: Colors.Cyan,
  CLEARANCE: Colors.Magenta,
  CONNECTOR: Colors.Yellow,
};
type LayerName = keyof typeof COLOURS;

/** What is below a picometre is the noise of a sine, and would be written with an exponent. */
const millimetres = (metres: number): number =>
  Math.abs(metres) < 1e-12 ? 0 : roundToDigits(metres * 1e3, 8);

/** A design that is not as-built has only the first three layers, which programs count on. */
function contoursOf(artwork: Artwork, isAsBuilt: boolean): Partial<Record<LayerName, Contour>> {
  const { patch, pin } = artwork.layout;
  const isDisk = !patch.line && patch.ellipticity === 1;
  const solved = {
    PATCH: isDisk ? circle(ORIGIN, 2 * patch.radius) : artwork.topCopper,
    FEED: pin && circle(pin.at, pin.diameter),
    OUTLINE: artwork.outline,
  };
  if (!isAsBuilt) return solved;
  const { ground, connectorLand } = artwork;
  return { ...solved, GROUND: ground.contour, CLEARANCE: ground.hole, CONNECTOR: connectorLand.contour };
}

function draw(dxf: DxfWriter, layerName: LayerName, contour: Contour): void {
  dxf.addLayer(layerName, COLOURS[layerName]);
  if (contour.kind === 'circle') {
    const [x, y] = contour.centre.map(millimetres);
    dxf.addCircle(point3d(x, y), millimetres(contour.diameter / 2), { layerName });
  } else {
    const vertices = contour.corners.map(([x, y]) => ({ point: point2d(millimetres(x), millimetres(y)) }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, layerName });
  }
}

/** The library has no setting for group 370, the weight. An entity needs its own, or KiCad takes its thickness for it. */
function withLineWeights(drawing: string): string {
  return drawing
    .replaceAll('\n370\n0\n390\n', `\n370\n${LINE_WEIGHT}\n390\n`)
    .replace(/^100\n(?:AcDbCircle|AcDbPolyline)$/gm, `370\n${LINE_WEIGHT}\n$&`);
}

function clearanceCaveat({ pinHole }: Artwork): string[] {
  if (!pinHole) return [];
  const diameter = writeQuantity(pinHole.clearance.diameter, 'length', 3).replace('µ', 'u');
  return [`Clear the ground in a circle ${diameter} across round the pin. An as-built design has it drawn.`];
}

export function writeDxf(evaluation: Evaluation): string {
  const { analysis } = evaluation;
  const artwork = artworkOf(layoutOf(analysis.antenna, bestResult(analysis)), analysis.antenna);
  const caveat = outlineCaveat(analysis);
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  for (const [layerName, contour] of Object.entries(contoursOf(artwork, caveat === undefined)))
    if (contour) draw(dxf, layerName as LayerName, contour);

  // Group 999 is a comment, so that the note never turns up as copper.
  const { origin, annotation } = provenanceOf(evaluation);
  const comments = [...origin, ...(caveat ? [caveat, ...clearanceCaveat(artwork)] : []), annotation];
  const header = comments.map((line) => `999\n${line.slice(0, LONGEST_COMMENT)}\n`).join('');
  return `${header}${withLineWeights(dxf.stringify())}\n`;
}
