// Chooses the columns that give the reflection, and turns their numbers into it.
import { reflectionOf } from '../../engine/feed/probe';
import { complex, type Complex, polar } from '../../engine/numerics/complex';
import { median } from '../../engine/numerics/series';
import { hasValue } from './cells';
import { isConstant, type TraceColumn } from './columns';
import type { NumberForm } from './meaning';

type Measured = 'reflection' | 'impedance' | 'transmission';

export interface Layout {
  readonly subject: Measured;
  /** There is one column, or a pair. */
  readonly parts: readonly TraceColumn[];
  readonly hasPhase: boolean;
  /** More columns of the same kind follow, as for a swept dimension or a stored trace. */
  readonly hasRivals: boolean;
}

const WITH_PHASE: readonly (readonly NumberForm[])[] = [
  ['real', 'imaginary'],
  ['complex'],
  ['decibels', 'phase'],
  ['magnitude', 'phase'],
];
const LEVELS: readonly NumberForm[] = ['decibels', 'magnitude', 'returnLoss', 'vswr'];

/** The layouts that tell the most, and lose the fewest digits, come first. */
const REFLECTION_CHOICES: readonly (readonly [Measured, readonly NumberForm[]])[] = [
  ...WITH_PHASE.map((forms) => ['reflection', forms] as const),
  ...WITH_PHASE.map((forms) => ['impedance', forms] as const),
  ['reflection', ['returnLoss', 'phase']],
  ['reflection', ['vswr', 'phase']],
  ...LEVELS.map((form) => ['reflection', [form]] as const),
];

function firstLayout(
  columns: readonly TraceColumn[],
  choices: typeof REFLECTION_CHOICES,
): Layout | undefined {
  for (const [subject, forms] of choices) {
    const about = columns.filter((column) => (column.subject ?? 'reflection') === subject);
    const matches = forms.map((form) =>
      about.filter((column) => column.form === form && !isConstant(column)),
    );
    const parts = matches.map(([first]) => first);
    if (!parts.every((part) => part && part.values.length === parts[0].values.length)) continue;
    const hasPhase = forms.length > 1 || forms[0] === 'complex';
    return { subject, parts, hasPhase, hasRivals: matches[0].length > 1 };
  }
  return undefined;
}

/** Lists the ports whose own reflection the columns name, the lowest first. */
export function portsIn(columns: readonly TraceColumn[]): number[] {
  return [
    ...new Set(columns.flatMap(({ port, subject }) => (port && subject !== 'other' ? [port] : []))),
  ].sort();
}

/** A column that names no port counts for the lowest. */
export function reflectionLayout(columns: readonly TraceColumn[], port: number): Layout | undefined {
  const lowest = portsIn(columns)[0] ?? 1;
  return firstLayout(
    columns.filter((column) => (column.port ?? lowest) === port),
    REFLECTION_CHOICES,
  );
}

export function transmissionLayout(columns: readonly TraceColumn[]): Layout | undefined {
  const choices = [...WITH_PHASE, ['decibels'] as const].map((forms) => ['transmission', forms] as const);
  return firstLayout(columns, choices);
}

/** CST gives the port's impedance in columns of its own. */
export function referenceIn(columns: readonly TraceColumn[]): number | undefined {
  const column = columns.find(
    ({ subject, form, low }) => subject === 'reference' && form === 'real' && low > 0,
  );
  return column && median(column.values.filter(hasValue) as number[]);
}

function magnitudeOf({ form, low, high }: TraceColumn, value: number): number {
  if (form === 'decibels') return 10 ** (value / 20);
  // Makers disagree on the sign of a return loss.
  if (form === 'returnLoss') return 10 ** ((low + high > 0 ? -value : value) / 20);
  if (form === 'vswr') return value >= 1 ? (value - 1) / (value + 1) : NaN;
  return value;
}

function valueAt({ parts: [first, second] }: Layout, row: number): Complex {
  const value = first.values[row];
  if (typeof value !== 'number') return value;
  if (first.form === 'complex') return complex(value);
  const other = second ? (second.values[row] as number) * (second.size ?? 1) : 0;
  const own = value * (first.size ?? 1);
  return first.form === 'real' ? complex(own, other) : polar(magnitudeOf(first, own), other);
}

/** Gives the wave ratio in one row, which is NaN where a cell has no number. The reference is in Ω. */
export function ratioAt(layout: Layout, row: number, reference: number): Complex {
  const value = valueAt(layout, row);
  return layout.subject === 'impedance' ? reflectionOf(value, reference) : value;
}
