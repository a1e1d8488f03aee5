import type { VNode } from 'preact';
import { evenlySpaced } from '../../engine/numerics/series';
import type { Pattern } from '../../engine/results';
import { decibels } from '../../present/digits';
import { type Layout, Plot } from './Plot';
import type { Pixel, Series } from './series';

const RANGE_DB = 30;
const FLOOR_DB = -60;

function layOut(width: number): Layout {
  const radius = Math.min(width / 2 - 36, 190);
  const [cx, cy] = [width / 2, radius + 22];
  const pixel = (degrees: number, reach: number): Pixel => {
    const angle = (degrees * Math.PI) / 180;
    return [cx + reach * Math.sin(angle), cy - reach * Math.cos(angle)];
  };
  const reachOf = (db: number): number => radius * Math.max(0, Math.min(1.08, 1 + db / RANGE_DB));
  const grid = (
    <>
      {[0, -10, -20].map((db) => (
        <g key={db}>
          <path
            class={db === 0 ? 'axis' : 'grid'}
            d={`M${cx - reachOf(db)} ${cy}a1 1 0 0 1 ${2 * reachOf(db)} 0z`}
          />
          <text class="middle tiny" x={cx + reachOf(db)} y={cy + 15}>
            {`${db} dB`.replace('-', '−')}
          </text>
        </g>
      ))}
      {evenlySpaced(-90, 90, 7).map((degrees) => {
        const [x, y] = pixel(degrees, radius + 12 + Math.abs(degrees) / 10);
        return (
          <g key={degrees}>
            <path class="grid" d={`M${cx} ${cy}L${pixel(degrees, radius).join(' ')}`} />
            <text class="middle" x={x} y={y + 3}>
              {`${degrees}°`.replace('-', '−')}
            </text>
          </g>
        );
      })}
    </>
  );
  return { height: cy + 22, grid, place: ({ key, values }) => pixel(key, reachOf(values[0])) };
}

export function PatternPlot({ pattern }: { pattern: Pattern }): VNode {
  const angles = evenlySpaced(-90, 90, 181).map(Math.round);
  const planes = [
    ['E-plane', 'fullWave', 'ePlane'],
    ['H-plane', 'second', 'hPlane'],
  ] as const;
  const series = planes.map(([label, style, plane]): Series => ({
    label,
    style,
    points: angles.map((key) => ({
      key,
      values: [Math.max(FLOOR_DB, Number(decibels(pattern[plane][Math.abs(key)]).toFixed(4)))],
    })),
  }));
  return (
    <Plot
      name="pattern"
      title="Pattern"
      along={{ label: 'Angle', unit: '°' }}
      values={[{ label: 'Level', unit: 'dB' }]}
      series={series}
      layOut={layOut}
    />
  );
}
