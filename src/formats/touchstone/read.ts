import { type Problem, refuse, warning } from '../../design/problem';
import type { Sample } from '../../engine/fit/trace';
import {
  add,
  complex,
  type Complex,
  divide,
  multiply,
  polar,
  scale,
  subtract,
} from '../../engine/numerics/complex';
import type { Trace } from '../../study/measurement';
import { DEFAULT_OPTIONS, type OptionLine } from './options';
import { type Network, parseTouchstone } from './parse';

export type PortNumber = 1 | 2;

function elementsOf(numbers: readonly number[], format: OptionLine['format']): Complex[] {
  return Array.from({ length: (numbers.length - 1) / 2 }, (_, i) => {
    const [first, second] = [numbers[2 * i + 1], numbers[2 * i + 2]];
    if (format === 'ri') return complex(first, second);
    return polar(format === 'db' ? 10 ** (first / 20) : first, (second * Math.PI) / 180);
  });
}

/** The reflection at one port, with the other, if any, ended in its reference resistance. */
function reflection(
  elements: Complex[],
  port: PortNumber,
  parameter: OptionLine['parameter'],
  loads: readonly number[],
): Complex {
  const diagonal = [elements[0], elements[elements.length - 1]];
  let own = diagonal[port - 1];
  if (parameter === 's') return own;
  if (elements.length > 1) {
    const transfer = multiply(elements[1], elements[elements.length - 2]);
    own = subtract(own, divide(transfer, add(diagonal[2 - port], complex(loads[2 - port]))));
  }
  const load = complex(loads[port - 1]);
  return scale(divide(subtract(own, load), add(own, load)), parameter === 'z' ? 1 : -1);
}

function samplesOf(
  { records, isVersion2 }: Network,
  options: OptionLine,
  references: readonly number[],
  port: PortNumber,
): Sample[] {
  // Version 1 gives Z and Y over the reference; version 2 gives them in ohms and siemens.
  const loads = references.map((ohms) => (!isVersion2 ? 1 : options.parameter === 'z' ? ohms : 1 / ohms));
  const samples: Sample[] = [];
  for (const { numbers, range } of records) {
    const frequency = numbers[0] * options.hertz;
    const previous = samples.at(-1)?.frequency ?? 0;
    if (frequency < previous)
      refuse(
        'bad-row',
        'This frequency is below the one before it. Sort the rows by rising frequency.',
        range,
      );
    const s11 = reflection(elementsOf(numbers, options.format), port, options.parameter, loads);
    if (!(Math.hypot(s11.re, s11.im) < 10)) {
      refuse(
        'bad-row',
        'This row gives |S11| far above 1. Check that the option line names the right parameter and format.',
        range,
      );
    }
    // Segmented sweeps repeat a frequency where they join, and simulators may start at DC.
    if (frequency > previous) samples.push({ frequency, s11 });
  }
  return samples;
}

/** Where HFSS does not renormalise, it leaves R out and gives each port's impedance in a comment, as real and imaginary parts. */
function hfssReferences(text: string, options: OptionLine): number[] | undefined {
  const comment =
    options.references === DEFAULT_OPTIONS.references ? /^! ?Port Impedance(.{1,200})/im.exec(text) : null;
  const resistances = comment?.[1]
    .trim()
    .split(/\s+/)
    .map(Number)
    .filter((_, i) => i % 2 === 0);
  return resistances?.every((ohms) => ohms > 0) ? resistances : undefined;
}

/** S11, or S22, of a Touchstone file. Throws an InputError that points at the line. */
export function readTouchstone(
  text: string,
  fileName: string,
  port: PortNumber = 1,
): { trace: Trace; problems: Problem[] } {
  const network = parseTouchstone(text, fileName);
  const { records, promised, ports = 1 } = network;
  const options = network.options ?? DEFAULT_OPTIONS;
  if (port > ports) refuse('bad-ports', 'This file has one port, so there is no S22. Use port 1.');
  const given = network.references?.length
    ? network.references
    : (hfssReferences(text, options) ?? options.references);
  const references = [given[0], given[1] ?? given[0]];
  const samples = samplesOf(network, options, references, port);
  if (samples.length === 0)
    refuse('too-few-points', 'The file holds no data points. Save the sweep again as Touchstone (.s1p).');

  const phases = records.map(({ numbers }) => numbers[port === 1 ? 2 : numbers.length - 1]);
  if (
    phases.length > 1 &&
    phases.every((phase) => phase === phases[0]) &&
    new Set(samples.map(({ s11 }) => s11.re)).size > 1 &&
    options.parameter === 's'
  ) {
    refuse(
      'magnitude-only',
      'The phase never changes, so the file holds a magnitude only, which cannot tell over- from under-coupling. Save S11 as complex data.',
      records[0].range,
    );
  }
  const problems: Problem[] = [];
  if (!network.options) {
    problems.push(
      warning(
        'no-option-line',
        'The file has no option line, so # GHz S MA R 50 is assumed. Add one if that is wrong.',
        { range: records[0].range },
      ),
    );
  }
  if (promised && promised.count !== records.length) {
    problems.push(
      warning(
        'point-count',
        `The file holds ${records.length} frequencies, not the number that it promises. It may be cut short.`,
        { range: promised.range },
      ),
    );
  }
  return { trace: { samples, reference: references[port - 1], ports }, problems };
}
