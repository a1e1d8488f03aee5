import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { boardWidth, slabOf } from '../../engine/antenna';
import { bestResult } from '../../engine/results';
import { showLength } from '../../present/digits';
import type { Analysis } from '../../study/analyse';
import { saveSvg } from './save';

const SIDE = 200;
const [LEFT, TOP] = [66, 4];

/** The board from above and from the side, both to one scale. */
export function PatchDrawing({ analysis }: { analysis: Analysis }): VNode {
  const svg = useRef<SVGSVGElement>(null);
  const { radius, feed, port } = bestResult(analysis);
  const { height } = slabOf(analysis.antenna);
  const scale = SIDE / boardWidth(analysis.antenna, radius);
  const [cx, cy, disk, thickness] = [
    LEFT + SIDE / 2,
    TOP + SIDE / 2,
    radius * scale,
    Math.max(1, height * scale),
  ];
  const feedX = cx + port.offset * scale;
  const edge = TOP + SIDE + 34;
  const [labelX, right] = [LEFT + SIDE + 12, LEFT + SIDE];
  const label = (y: number, name: string, value: string): VNode => (
    <text x={labelX} y={y - 3}>
      {name}
      <tspan x={labelX} dy={14}>
        {value}
      </tspan>
    </text>
  );
  return (
    <figure class="plot drawing" data-plot="patch">
      <figcaption>
        <h2>The patch, to scale</h2>
        <button
          class="link"
          aria-label="Save the drawing as SVG"
          onClick={() => saveSvg('patch', svg.current as SVGSVGElement)}
        >
          SVG
        </button>
      </figcaption>
      <svg
        ref={svg}
        viewBox={`${LEFT - 4} 0 ${SIDE + 96} ${edge + thickness + 20}`}
        role="img"
        aria-label={`A disk of radius ${showLength(radius)} on its board`}
      >
        <rect class="board" x={LEFT} y={TOP} width={SIDE} height={SIDE} rx={3} />
        <circle class="copper" cx={cx} cy={cy} r={disk} />
        <path
          class="on-copper"
          d={`M${cx - 4} ${cy}h8M${cx} ${cy - 4}v8M${cx} ${cy}l${disk * Math.SQRT1_2} ${-disk * Math.SQRT1_2}`}
        />
        <path
          class="guide"
          d={`M${cx + disk * Math.SQRT1_2} ${cy - disk * Math.SQRT1_2}L${right - 20} ${TOP + 20}H${right + 8}`}
        />
        {label(TOP + 20, 'radius', showLength(radius))}
        {feed !== null && <path class="guide" d={`M${feedX} ${cy}H${right + 8}`} />}
        {feed !== null && (
          <circle class="pin" cx={feedX} cy={cy} r={Math.max(2, (port.pin.diameter / 2) * scale)} />
        )}
        {label(cy, 'feed', feed === null ? 'no match' : showLength(feed, 3))}
        <text class="middle" x={cx} y={TOP + SIDE + 16}>
          {`board ${showLength(boardWidth(analysis.antenna, radius), 3)} square`}
        </text>
        <rect class="board" x={LEFT} y={edge} width={SIDE} height={thickness} />
        <path
          class="foil"
          d={`M${cx - disk} ${edge - 1}h${2 * disk}M${LEFT} ${edge + thickness + 1}h${SIDE}`}
        />
        {feed !== null && <path class="foil" d={`M${feedX} ${edge}v${thickness + 10}`} />}
        {label(edge + thickness / 2, 'height', showLength(height, 4))}
      </svg>
    </figure>
  );
}
