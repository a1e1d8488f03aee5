// The stack through the feed, with the solved field's strength on it.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SoundDesign } from '../../design/design';
import { evenlySpaced } from '../../engine/numerics/series';
import type { AsBuiltResult, Section, SectionBand } from '../../engine/results';
import { showLength } from '../../present/digits';
import { bandLabel } from '../../present/layers';
import { Drawing } from './Drawing';
import { MAP_RANGE_DB, paintLevels } from './paintLevels';

const [LEFT, TOP] = [2, 4];
const MAP_WIDTH = 560;
const LABELS_WIDTH = 200;
const ROW_HEIGHT = 3;
const LABEL_HEIGHT = 15;
const CENTRE = LEFT + MAP_WIDTH / 2;
const RIGHT = LEFT + MAP_WIDTH;

interface PlacedBand extends SectionBand {
  readonly top: number;
  readonly height: number;
}

/** Places the bands on the page, from the top down. */
function placeBands(bands: readonly SectionBand[]): PlacedBand[] {
  let top = TOP;
  return [...bands].reverse().map((band) => {
    const placed = { ...band, top, height: band.rows * ROW_HEIGHT };
    top += placed.height;
    return placed;
  });
}

/** Thin layers lie closer together than their labels can, so each label is kept below the one before it. */
function Labels({
  bands,
  design,
  edge,
}: {
  bands: readonly PlacedBand[];
  design: SoundDesign;
  edge: (band: PlacedBand) => number;
}): VNode {
  const labelled = bands.filter((band) => bandLabel(band, design));
  let previous = -Infinity;
  return (
    <>
      {labelled.map((band) => {
        const middle = band.top + band.height / 2;
        const y = Math.max(
          band.kind === 'mask' ? middle - LABEL_HEIGHT / 2 : middle,
          previous + LABEL_HEIGHT,
        );
        previous = y;
        return (
          <g key={band.kind}>
            <path class="leader" d={`M${edge(band)} ${middle}H${RIGHT}`} />
            <path class="axis" d={`M${RIGHT} ${middle}h3L${RIGHT + 12} ${y}h3`} />
            <text x={RIGHT + 18} y={y + 4}>
              {bandLabel(band, design)}
            </text>
          </g>
        );
      })}
    </>
  );
}

function ColourScale({ y }: { y: number }): VNode {
  const picture = useMemo(
    () => paintLevels([evenlySpaced(MAP_RANGE_DB, 0, MAP_RANGE_DB + 1).map(Math.round)]),
    [],
  );
  return (
    <g transform={`translate(${RIGHT - 190} ${y})`}>
      <text class="end" x={-6} y={9}>{`|E|  −${MAP_RANGE_DB} dB`}</text>
      <image href={picture} width={155} height={10} preserveAspectRatio="none" />
      <text x={161} y={9}>
        0 dB
      </text>
    </g>
  );
}

export function CrossSection({
  design,
  result,
  section,
}: {
  design: SoundDesign;
  result: AsBuiltResult;
  section: Section;
}): VNode {
  const { reach, boardRadius, levels } = section;
  // The field is the same on both sides of the axis.
  const picture = useMemo(
    () => paintLevels([...levels].reverse().map((row) => [...[...row].reverse(), ...row])),
    [levels],
  );
  const bands = placeBands(section.bands);
  const bottom = TOP + levels.length * ROW_HEIGHT;
  const pixels = (metres: number): number => (Math.min(metres, reach) / reach) * (MAP_WIDTH / 2);
  const [disk, board] = [pixels(result.radius), pixels(boardRadius)];
  const find = (kind: SectionBand['kind']): PlacedBand | undefined =>
    bands.find((band) => band.kind === kind);
  const [patch, ground, mask] = [find('patch') as PlacedBand, find('ground') as PlacedBand, find('mask')];
  const slab = (band: PlacedBand | undefined, style: string, half: number = board): VNode | undefined =>
    band && <rect class={style} x={CENTRE - half} y={band.top} width={2 * half} height={band.height} />;
  // The mask steps down from the disk's top to the substrate.
  const step = Math.min(disk + 2 * ROW_HEIGHT, board);
  const maskOutline =
    mask &&
    `M${CENTRE - board} ${patch.top + patch.height}V${patch.top}H${CENTRE - step}V${mask.top}H${CENTRE + step}V${patch.top}H${CENTRE + board}v${patch.height}`;
  const edge = ({ kind }: PlacedBand): number =>
    CENTRE + ({ patch: disk, mask: step }[kind as string] ?? board);
  const remarks = [
    'Thicknesses are not to scale.',
    design.values.board_diameter === undefined && 'The round board that stands for the square is shown.',
    boardRadius > reach && 'The board goes on past the picture.',
  ];
  return (
    <Drawing
      name="section"
      title="Cross-section and field"
      description={`The stack in the E-plane: ${bands.flatMap((band) => bandLabel(band, design) ?? []).join('; ')}`}
      viewBox={`0 0 ${RIGHT + LABELS_WIDTH} ${bottom + 24}`}
      footer={<p class="quiet small">{remarks.filter(Boolean).join(' ')}</p>}
    >
      <image
        href={picture}
        x={LEFT}
        y={TOP}
        width={MAP_WIDTH}
        height={bottom - TOP}
        preserveAspectRatio="none"
      />
      {slab(find('substrate'), 'layer')}
      {slab(find('cover'), 'layer')}
      {maskOutline && <path class="mask-outline" d={maskOutline} />}
      {slab(ground, 'metal')}
      {slab(patch, 'metal', disk)}
      <rect
        class="metal"
        x={CENTRE + pixels(result.port.offset) - 1.5}
        y={patch.top}
        width={3}
        height={ground.top + ground.height + 12 - patch.top}
      />
      <Labels bands={bands} design={design} edge={edge} />
      <path class="axis" d={`M${LEFT} ${bottom + 9}v8m0 -4h${disk}m0 -4v8`} />
      <text x={LEFT + disk + 6} y={bottom + 17}>
        {showLength(result.radius, 3)}
      </text>
      <ColourScale y={bottom + 8} />
    </Drawing>
  );
}
