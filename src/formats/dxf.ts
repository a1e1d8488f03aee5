import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { roundToDigits } from '../common/rounding';
import { boardWidth } from '../engine/antenna';
import { bestResult } from '../engine/results';
import { outlineCaveat } from '../present/assumptions';
import type { Evaluation } from '../study/analyse';
import { provenanceOf } from './provenance';

/** DXF from AutoCAD 2000 on takes strings of this length. */
const LONGEST_COMMENT = 2049;

const millimetres = (metres: number): number => roundToDigits(metres * 1e3, 8);

/** The disk, the feed hole and a board outline, in millimetres, each on its own layer and centred on the origin. */
export function writeDxf(evaluation: Evaluation): string {
  const { radius, port } = bestResult(evaluation.analysis);
  const half = millimetres(boardWidth(evaluation.analysis.antenna, radius) / 2);
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  dxf.addLayer('PATCH', Colors.Red);
  dxf.addLayer('FEED', Colors.Blue);
  dxf.addLayer('OUTLINE', Colors.Green);
  dxf.addCircle(point3d(0, 0), millimetres(radius), { layerName: 'PATCH' });
  dxf.addCircle(point3d(millimetres(port.offset), 0), millimetres(port.pin.diameter / 2), {
    layerName: 'FEED',
  });
  if (evaluation.analysis.antenna.board.kind === 'round') {
    dxf.addCircle(point3d(0, 0), half, { layerName: 'OUTLINE' });
  } else {
    const corners = [point2d(-half, -half), point2d(half, -half), point2d(half, half), point2d(-half, half)];
    dxf.addLWPolyline(
      corners.map((point) => ({ point })),
      { flags: LWPolylineFlags.Closed, layerName: 'OUTLINE' },
    );
  }
  // Group 999 is a comment, so that the note never turns up as copper.
  const { origin, annotation } = provenanceOf(evaluation);
  const comments = [...origin, outlineCaveat(evaluation.analysis) ?? [], annotation].flat();
  return `${comments.map((line) => `999\n${line.slice(0, LONGEST_COMMENT)}\n`).join('')}${dxf.stringify()}\n`;
}
