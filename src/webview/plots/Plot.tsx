// What all plots share: the frame, the curves, the legend, the read-out, and saving.
import { line } from 'd3-shape';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { significant } from '../../present/digits';
import { saveCsv, saveSvg } from './save';
import {
  allKeys,
  type AxisLabel,
  isDrawn,
  nearestBy,
  type Pixel,
  type PlotPoint,
  pointAt,
  type Series,
} from './series';

/** A kind of plot, laid out at one width. */
export interface Layout {
  readonly height: number;
  readonly grid: VNode;
  readonly overlay?: VNode;
  readonly place: (point: PlotPoint) => Pixel;
  /** The read-out follows the pointer's x alone. */
  readonly followsX?: boolean;
}

export interface PlotProps {
  /** The name identifies the plot, and is offered as the name of a saved file. */
  readonly name: string;
  readonly title: string;
  readonly along: AxisLabel;
  readonly values: readonly AxisLabel[];
  readonly series: readonly Series[];
}

const LEGEND_ROW = 20;
const CHARACTER_WIDTH = 6.6;

function useWidth(): [ref: { current: HTMLElement | null }, width: number] {
  const ref = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const measure = (): void => setWidth(Math.floor(element.clientWidth));
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, Math.max(width, 240)];
}

function legendPlaces(series: readonly Series[], width: number): Pixel[] {
  let [x, y] = [8, LEGEND_ROW / 2];
  return series.map(({ label }) => {
    const length = 44 + label.length * CHARACTER_WIDTH;
    if (x + length > width && x > 8) [x, y] = [8, y + LEGEND_ROW];
    x += length;
    return [x - length, y];
  });
}

const show = (value: number, { unit }: AxisLabel, digits: number): string =>
  `${significant(value, digits)} ${unit}`.trim();

function readOut({ along, values, series }: PlotProps, key: number): string {
  const readings = series.flatMap((each) => {
    const shown = pointAt(each, key)?.values.map(
      (value, i) => `${values.length > 1 ? `${values[i].label} ` : ''}${show(value, values[i], 4)}`,
    );
    return shown ? [`${each.label} ${shown.join(', ')}`] : [];
  });
  return [show(key, along, 5), ...readings].join(' · ');
}

export function Plot(props: PlotProps & { readonly layOut: (width: number) => Layout }): VNode {
  const { name, title, along, values, series } = props;
  const [frame, width] = useWidth();
  const svg = useRef<SVGSVGElement>(null);
  const [cursor, setCursor] = useState<number>();
  const { height, grid, overlay, place, followsX } = props.layOut(width);
  const path = line<PlotPoint>(
    (point) => place(point)[0],
    (point) => place(point)[1],
  )
    .defined(isDrawn)
    .digits(1);
  const legend = legendPlaces(series, width);
  const fullHeight = height + (legend.at(-1)?.[1] ?? 0) + LEGEND_ROW / 2;

  const onPointerMove = (event: PointerEvent): void => {
    const box = (svg.current as SVGSVGElement).getBoundingClientRect();
    const distance = (point: PlotPoint): number => {
      const [x, y] = place(point);
      return Math.hypot(x + box.left - event.clientX, followsX ? 0 : y + box.top - event.clientY);
    };
    setCursor(
      nearestBy(
        series.flatMap(({ points }) => points.filter(isDrawn)),
        distance,
      )?.key,
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const keys = allKeys(series);
    const at = cursor === undefined ? keys.length >> 1 : keys.findIndex((key) => key >= cursor) + step;
    setCursor(keys[Math.max(0, Math.min(keys.length - 1, at))]);
  };
  const marked =
    cursor === undefined
      ? []
      : series.flatMap((each) =>
          [pointAt(each, cursor) ?? []].flat().map((point) => ({ ...each, at: place(point) })),
        );

  return (
    <figure class="plot" data-plot={name} ref={frame}>
      <figcaption>
        <h2>{title}</h2>
        <button
          class="link"
          aria-label={`Save ${title} as SVG`}
          onClick={() => saveSvg(name, svg.current as SVGSVGElement)}
        >
          SVG
        </button>
        <button
          class="link"
          aria-label={`Save ${title} as CSV`}
          onClick={() => saveCsv(name, along, values, series)}
        >
          CSV
        </button>
      </figcaption>
      <svg
        ref={svg}
        width={width}
        height={fullHeight}
        viewBox={`0 0 ${width} ${fullHeight}`}
        role="img"
        aria-label={`${title}. The arrow keys read out values.`}
        tabindex={0}
        onPointerMove={onPointerMove}
        onPointerLeave={() => setCursor(undefined)}
        onKeyDown={onKeyDown}
      >
        {grid}
        {series.map(({ label, style, points }) => (
          <path key={label} class={`curve ${style}`} d={path(points) ?? ''} />
        ))}
        {overlay}
        {series.map(({ label, style }, i) => (
          <g key={label} transform={`translate(${legend[i][0]} ${height + legend[i][1]})`}>
            <line class={`curve ${style}`} x2={24} />
            <text x={30} y={4}>
              {label}
            </text>
          </g>
        ))}
        <g class="cursor">
          {marked.map(({ label, style, at }) => (
            <circle key={label} class={`dot ${style}`} cx={at[0]} cy={at[1]} r={4} />
          ))}
        </g>
      </svg>
      <output class="read-out">{cursor !== undefined && readOut(props, cursor)}</output>
    </figure>
  );
}
