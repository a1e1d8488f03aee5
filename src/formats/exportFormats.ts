// The exports by name alone, so that a menu can list them without loading their writers.
export const EXPORT_FORMATS = [
  {
    id: 'dxf',
    label: 'DXF',
    description: 'Disk, feed hole and board outline, for a PCB tool',
    extension: 'dxf',
  },
  { id: 's1p', label: 'Touchstone', description: 'The predicted S11', extension: 's1p' },
  {
    id: 'openems',
    label: 'openEMS script',
    description: 'A field simulation, ready to run',
    extension: 'py',
  },
  { id: 'report', label: 'Markdown report', description: 'Inputs, results and assumptions', extension: 'md' },
] as const;

export type ExportId = (typeof EXPORT_FORMATS)[number]['id'];
