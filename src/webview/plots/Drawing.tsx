import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { saveSvg } from './save';
import { useDrawingStyles } from './useDrawingStyles';

interface DrawingProps {
  /** The name identifies the drawing, and is offered as the name of a saved file. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly viewBox: string;
  readonly children: ComponentChildren;
  readonly footer?: ComponentChildren;
}

/** Frames a drawing with its title, and the button that saves it. */
export function Drawing({ name, title, description, viewBox, children, footer }: DrawingProps): VNode {
  useDrawingStyles();
  const svg = useRef<SVGSVGElement>(null);
  return (
    <figure class="plot drawing" data-plot={name}>
      <figcaption>
        <h2>{title}</h2>
        <button
          class="link"
          aria-label={`Save ${title} as SVG`}
          onClick={() => saveSvg(name, svg.current as SVGSVGElement)}
        >
          SVG
        </button>
      </figcaption>
      <svg ref={svg} viewBox={viewBox} role="img" aria-label={description}>
        {children}
      </svg>
      {footer}
    </figure>
  );
}
