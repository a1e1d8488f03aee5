// The messages between the editor and its two views. All of it survives JSON.
import { asForm, type Form } from '../design/form';
import type { Substrate } from '../design/substrates';
import type { Sample } from '../engine/fit/trace';
import type { Spread } from '../study/spread';
import type { FiguresJson, ProblemJson } from '../present/json';
import type { MeasuredResonance } from '../study/measurement';
import type { StockBoard } from '../study/ranking';

/** Enough to find a design in its file again. */
export interface DesignLink {
  readonly uri: string;
  readonly name: string | null;
  /** Of its anchor, in that document. */
  readonly offset: number;
  /** Its place among the file's designs, and their number. */
  readonly ordinal: number;
  readonly count: number;
}

export interface FollowedDesign {
  readonly link: DesignLink;
  /** "antenna.py:12" */
  readonly label: string;
  readonly form: Form;
  /** What is wrong with it in the file. */
  readonly errors: readonly string[];
}

export interface SweepPoint {
  readonly value: number;
  readonly cad: FiguresJson | null;
  readonly fullWave: FiguresJson | null;
}

export interface MeasurementResult {
  readonly samples: readonly Sample[];
  readonly reference: number;
  readonly ports: number;
  readonly resonances: readonly MeasuredResonance[];
  readonly problems: readonly ProblemJson[];
}

/** Work that is too long for a view's own thread: for each kind, the text fields it needs and what it gives. */
export interface Jobs {
  sweep: { fields: 'parameter' | 'from' | 'to'; result: readonly SweepPoint[] };
  survey: { fields: never; result: readonly StockBoard[] };
  tolerance: { fields: 'er' | 'height' | 'radius'; result: Spread };
  measure: { fields: 'uri' | 'port' | 'from' | 'to'; result: MeasurementResult };
}

export type JobKind = keyof Jobs;
export type JobFields<K extends JobKind> = Readonly<Record<Jobs[K]['fields'], string>>;
export type JobOutcome<K extends JobKind = JobKind> =
  { readonly result: Jobs[K]['result'] } | { readonly error: string };

export type ToView =
  | { readonly type: 'catalogue'; readonly catalogue: readonly Substrate[] }
  | { readonly type: 'open'; readonly form: Form }
  /** `form` is what to show over the file's values, if that is to change. */
  | { readonly type: 'follow'; readonly design: FollowedDesign | null; readonly form?: Form }
  /** The followed design is no longer in its file. */
  | { readonly type: 'lost' }
  | { readonly type: 'measurement'; readonly uri: string; readonly name: string }
  | { readonly type: 'done'; readonly id: number; readonly outcome: JobOutcome };

const ACTIONS = [
  'openWorkbench',
  'insertAnnotation',
  'copy',
  'export',
  'apply',
  'reveal',
  'unlink',
  'pickMeasurement',
] as const;
export type Action = (typeof ACTIONS)[number];

export type FromView =
  | { readonly type: 'ready'; readonly link: DesignLink | undefined }
  | { readonly type: 'showing'; readonly form: Form }
  | { readonly type: 'action'; readonly action: Action; readonly form: Form }
  | {
      readonly type: 'job';
      readonly id: number;
      readonly kind: JobKind;
      readonly form: Form;
      readonly fields: Readonly<Record<string, string>>;
    }
  | { readonly type: 'cancel'; readonly id: number }
  | { readonly type: 'saveSvg'; readonly name: string; readonly svg: string }
  | {
      readonly type: 'saveCsv';
      readonly name: string;
      readonly rows: readonly (readonly (string | number)[])[];
    };

type Fields = Readonly<Record<string, unknown>>;
export const fieldsOf = (value: unknown): Fields =>
  typeof value === 'object' && value !== null ? (value as Fields) : {};

export function asLink(value: unknown): DesignLink | undefined {
  const { uri, name, offset, ordinal, count } = fieldsOf(value);
  const isCount = (number: unknown): number is number => Number.isInteger(number) && (number as number) >= 0;
  const isValid =
    typeof uri === 'string' &&
    (name === null || typeof name === 'string') &&
    isCount(offset) &&
    isCount(ordinal) &&
    isCount(count);
  return isValid ? { uri, name, offset, ordinal, count } : undefined;
}

const JOB_KINDS: readonly JobKind[] = ['sweep', 'survey', 'tolerance', 'measure'];
const isFileStem = (name: unknown): name is string => typeof name === 'string' && /^[\w-]{1,60}$/.test(name);
const isCell = (cell: unknown): boolean => typeof cell === 'string' || typeof cell === 'number';

/** A view's message with only what the protocol allows, or undefined if it is none. */
export function asFromView(value: unknown): FromView | undefined {
  const { type, link, form, action, id, kind, fields, name, svg, rows } = fieldsOf(value);
  switch (type) {
    case 'ready':
      return { type, link: asLink(link) };
    case 'showing':
      return { type, form: asForm(form) };
    case 'action': {
      const known = ACTIONS.find((candidate) => candidate === action);
      return known && { type, action: known, form: asForm(form) };
    }
    case 'job': {
      const known = JOB_KINDS.find((candidate) => candidate === kind);
      const texts = Object.entries(fieldsOf(fields)).filter(
        (pair): pair is [string, string] => typeof pair[1] === 'string',
      );
      return known && typeof id === 'number'
        ? { type, id, kind: known, form: asForm(form), fields: Object.fromEntries(texts) }
        : undefined;
    }
    case 'cancel':
      return typeof id === 'number' ? { type, id } : undefined;
    case 'saveSvg':
      return isFileStem(name) && typeof svg === 'string' ? { type, name, svg } : undefined;
    case 'saveCsv':
      return isFileStem(name) &&
        Array.isArray(rows) &&
        rows.every((row) => Array.isArray(row) && row.every(isCell))
        ? { type, name, rows }
        : undefined;
    default:
      return undefined;
  }
}
