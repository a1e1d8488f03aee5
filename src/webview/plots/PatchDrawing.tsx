import type { VNode } from 'preact';
import { type Board, boardWidth, substrateOf } from '../../engine/antenna';
import { bestResult } from '../../engine/results';
import { showLength } from '../../present/digits';
import type { Analysis } from '../../study/analyse';
import { Drawing } from './Drawing';

const SIDE = 200;
const [LEFT, TOP] = [4, 4];
const [CX, CY, RIGHT] = [LEFT + SIDE / 2, TOP + SIDE / 2, LEFT + SIDE];
const SIDE_VIEW_TOP = TOP + SIDE + 34;

function Dimension({ y, name, value }: { y: number; name: string; value: string }): VNode {
  return (
    <text x={RIGHT + 12} y={y - 3}>
      {name}
      <tspan x={RIGHT + 12} dy={14}>
        {value}
      </tspan>
    </text>
  );
}

/** An endless board has no edge to draw, so it fades away. */
function BoardFromAbove({ kind }: { kind: Board['kind'] }): VNode {
  if (kind === 'round') return <circle class="board" cx={CX} cy={CY} r={SIDE / 2} />;
  if (kind === 'square') return <rect class="board" x={LEFT} y={TOP} width={SIDE} height={SIDE} rx={3} />;
  return (
    <>
      <radialGradient id="endless">
        <stop offset="0.55" stop-color="#2f7d57" stop-opacity="0.4" />
        <stop offset="1" stop-color="#2f7d57" stop-opacity="0" />
      </radialGradient>
      <circle cx={CX} cy={CY} r={SIDE / 2 + 4} fill="url(#endless)" />
    </>
  );
}

/** Draws the board from above and from the side, both to one scale, as the best model took it. */
export function PatchDrawing({ analysis, addBoard }: { analysis: Analysis; addBoard: () => void }): VNode {
  const { antenna, results } = analysis;
  const { radius, feed, port } = bestResult(analysis);
  const { height } = port.pin.slab;
  const kind = results.asBuilt ? antenna.board.kind : 'endless';
  const width = boardWidth(results.asBuilt ? antenna : { ...antenna, board: { kind: 'endless' } }, radius);
  const scale = SIDE / width;
  const disk = radius * scale;
  const diagonal = disk * Math.SQRT1_2;
  const thickness = Math.max(1, height * scale);
  const substrate = Math.max(1, substrateOf(antenna).thickness * scale);
  const feedX = CX + port.offset * scale;
  const size = showLength(width, 3);
  const caption = { endless: 'endless board', square: `board ${size} square`, round: `board ${size} across` }[
    kind
  ];
  return (
    <Drawing
      name="patch"
      title="The patch, to scale"
      description={`A disk of radius ${showLength(radius)}; ${caption}`}
      viewBox={`0 0 ${SIDE + 96} ${SIDE_VIEW_TOP + thickness + 20}`}
      footer={
        antenna.board.kind === 'endless' && (
          <p class="centred">
            <button class="secondary" onClick={addBoard}>
              Give it a board
            </button>
          </p>
        )
      }
    >
      <BoardFromAbove kind={kind} />
      <circle class="copper" cx={CX} cy={CY} r={disk} />
      <path
        class="on-copper"
        d={`M${CX - 4} ${CY}h8M${CX} ${CY - 4}v8M${CX} ${CY}l${diagonal} ${-diagonal}`}
      />
      <path class="guide" d={`M${CX + diagonal} ${CY - diagonal}L${RIGHT - 20} ${TOP + 20}H${RIGHT + 8}`} />
      <Dimension y={TOP + 20} name="radius" value={showLength(radius)} />
      {feed !== null && <path class="guide" d={`M${feedX} ${CY}H${RIGHT + 8}`} />}
      {feed !== null && (
        <circle class="pin" cx={feedX} cy={CY} r={Math.max(2, (port.pin.diameter / 2) * scale)} />
      )}
      <Dimension y={CY} name="feed" value={feed === null ? 'no match' : showLength(feed, 3)} />
      <text class="middle" x={CX} y={TOP + SIDE + 16}>
        {caption}
      </text>
      <rect class={`board ${kind}`} x={LEFT} y={SIDE_VIEW_TOP} width={SIDE} height={substrate} />
      <path
        class="foil"
        d={`M${CX - disk} ${SIDE_VIEW_TOP - 1}h${2 * disk}M${LEFT} ${SIDE_VIEW_TOP + thickness + 1}h${SIDE}`}
      />
      {feed !== null && <path class="foil" d={`M${feedX} ${SIDE_VIEW_TOP}v${thickness + 10}`} />}
      <Dimension y={SIDE_VIEW_TOP + thickness / 2} name="height" value={showLength(height, 4)} />
    </Drawing>
  );
}
