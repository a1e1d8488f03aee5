import type { Evaluation } from '../study/evaluate';
import { writeDxf } from './dxf';
import { writeOpenEms } from './openems';
import { writeReport } from './report';
import { writeTouchstone } from './touchstone/write';

export interface ExportFormat {
  readonly id: 's1p' | 'dxf' | 'openems' | 'report';
  readonly label: string;
  readonly description: string;
  readonly extension: string;
  readonly write: (evaluation: Evaluation) => string;
}

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  {
    id: 'dxf',
    label: 'DXF',
    description: 'Disk, feed hole and board outline, for a PCB tool',
    extension: 'dxf',
    write: writeDxf,
  },
  {
    id: 's1p',
    label: 'Touchstone',
    description: 'The predicted S11',
    extension: 's1p',
    write: writeTouchstone,
  },
  {
    id: 'openems',
    label: 'openEMS script',
    description: 'A field simulation, ready to run',
    extension: 'py',
    write: writeOpenEms,
  },
  {
    id: 'report',
    label: 'Markdown report',
    description: 'Inputs, results and assumptions',
    extension: 'md',
    write: writeReport,
  },
];
