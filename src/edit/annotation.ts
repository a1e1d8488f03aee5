import type { Design } from '../design/design';
import { fieldText } from '../design/form';
import { PARAMETER, type ParameterName } from '../design/parameters';
import { writeQuantity } from '../design/units';

export function markerFor(name: string | null): string {
  // A name from a table or YAML may hold what would end the marker, the comment or the line.
  const safe = name?.replace(/[^\p{L}\p{N} _.+]+/gu, '-').replace(/^[- ]+|[- ]+$/g, '');
  return safe ? `@patchq(${safe})` : '@patchq';
}

/** A value with its unit, as a file needs it: "1.6mm", "RO4003C". */
export function valueText(name: ParameterName, value: number | string): string {
  if (name === 'substrate') return substrateWord(String(value));
  const dimension = PARAMETER[name].unit?.dimension;
  const hasUnit = typeof value === 'number' && (dimension === 'length' || dimension === 'frequency');
  return hasUnit
    ? writeQuantity(value, dimension, 10).replace(' ', '').replace('µ', 'u')
    : fieldText(name, value);
}

/** A substrate's name as one word that no comment syntax objects to. It reads back as the same substrate. */
export const substrateWord = (name: string): string =>
  name.replace(/[^\p{L}\p{N}./]+/gu, '-').replace(/-$/, '');

export function annotationPairs({ entries, substrate }: Design): [key: string, value: string][] {
  return entries.flatMap(({ name, value }): [string, string][] => {
    const known = name === 'substrate' ? substrate?.name : value;
    return name && known !== undefined ? [[PARAMETER[name].short, valueText(name, known)]] : [];
  });
}

/** The one-line annotation that reads back as this design. */
export function annotationFor(design: Design): string {
  return [markerFor(design.name), ...annotationPairs(design).map((pair) => pair.join('='))].join(' ');
}
