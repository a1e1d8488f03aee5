import type { VNode } from 'preact';
import { smithPlot, type SmithProps } from '../../drawing/plots/smithPlot';
import { Plot } from './Plot';

export function SmithChart(props: SmithProps): VNode {
  return <Plot {...smithPlot(props)} />;
}
