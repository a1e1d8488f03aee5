// The syntax of Touchstone 1 and 2 (IBIS Open Forum), for one and two ports.
import { type Excerpt, excerptOf, type Range, rangeOf } from '../../common/text';
import { quote } from '../../common/wording';
import { refuse } from '../../design/problem';
import { complex, type Complex } from '../../engine/numerics/complex';
import { checkItemCount, LIMITS } from '../../read/limits';
import { readNumber } from '../traces/cells';
import { checkReferences, type OptionLine, readOptions } from './options';

export interface DataRecord {
  /** The frequency, then a pair for each matrix element. */
  readonly numbers: number[];
  readonly range: Range;
}

export interface Network {
  isVersion2: boolean;
  options?: OptionLine;
  ports?: number;
  /** Only one of the two off-diagonal elements is given. */
  isTriangular: boolean;
  /** In version 1, each row has as many numbers as the first. */
  width?: number;
  references?: readonly Complex[];
  promised?: { count: number; range: Range };
  readonly records: DataRecord[];
}

type Section = 'header' | 'reference' | 'information' | 'data' | 'end';

function* contentLines(text: string): Generator<Excerpt> {
  for (const match of text.matchAll(/^[^\S\r\n]*([^!\s][^!\r\n]*)/gm))
    yield excerptOf({ text: match[0], start: match.index });
}

function numbersOn(line: Excerpt): number[] {
  const range = rangeOf(line);
  if (line.text.length > LIMITS.lineLength)
    refuse(
      'limit',
      'This row is over the limit of 10,000 characters. Write one frequency on each line.',
      range,
    );
  const tokens = line.text
    .split(/\s/.test(line.text) || line.text.includes(';') ? /[,;]?\s+|;/ : /,/)
    .filter(Boolean);
  return tokens.map((token) => {
    const number = readNumber(token);
    return Number.isFinite(number)
      ? number
      : refuse(
          'bad-row',
          `${quote(token)} is not a number. Mend the row, or start it with ! to make it a comment.`,
          range,
        );
  });
}

const impedancesOn = (line: Excerpt): Complex[] => numbersOn(line).map((ohms) => complex(ohms));

function checkPorts(ports: number, range?: Range): number {
  return ports === 1 || ports === 2
    ? ports
    : refuse(
        'bad-ports',
        'Only one-port and two-port files can be read. Export the antenna’s port alone, as .s1p.',
        range,
      );
}

function readKeyword(network: Network, line: Excerpt, section: Section): Section {
  const [, name = '', argument = ''] = /^\[([^\]]*)\]\s*(.*)/.exec(line.text) ?? [];
  const keyword = name
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
  const range = rangeOf(line);
  if (section === 'information') return keyword === 'end information' ? 'header' : section;
  switch (keyword) {
    case 'begin information':
      return 'information';
    case 'network data':
      return 'data';
    case 'noise data':
    case 'end':
      return 'end';
    case 'reference':
      network.references = argument
        ? checkReferences(impedancesOn({ ...line, text: `${argument} ` }), line)
        : [];
      return 'reference';
    case 'version':
      network.isVersion2 = !argument.startsWith('1');
      break;
    case 'number of ports':
      network.ports = checkPorts(Number(argument), range);
      break;
    case 'number of frequencies':
      network.promised = { count: Number(argument), range };
      break;
    case 'matrix format':
      network.isTriangular = /^(?:lower|upper)/i.test(argument);
      break;
    // S11 and S22 depend on the off-diagonal elements only through their product, so their order does not matter.
    case 'two-port data order':
    case 'number of noise frequencies':
      break;
    default:
      refuse(
        'bad-keyword',
        `The keyword ${quote(line.text)} cannot be read. Export plain single-ended S-parameters.`,
        range,
      );
  }
  return 'header';
}

/** A row of two numbers has only a magnitude, and one of five has S11 and S21, as a NanoVNA measures them. */
const VERSION_1_WIDTHS = [2, 3, 5, 9];

function widthOf({ width, ports, isTriangular }: Network): number {
  if (width !== undefined) return width;
  if (ports !== 2) return 3;
  return isTriangular ? 7 : 9;
}

function wrongWidth(network: Network, { numbers, range }: DataRecord): never {
  return refuse(
    'bad-row',
    `This row has ${numbers.length} numbers, but needs ${widthOf(network)}: a frequency, then pairs. Mend it or remove it.`,
    range,
  );
}

function addRow(network: Network, line: Excerpt): Section {
  const { records, isVersion2 } = network;
  const numbers = numbersOn(line);
  // The rows tell the number of ports better than the file's name does.
  if (!isVersion2 && records.length === 0 && VERSION_1_WIDTHS.includes(numbers.length)) {
    network.width = numbers.length;
    network.ports = undefined;
  }
  network.ports ??= numbers.length === 9 ? 2 : 1;
  const last = records.at(-1);
  // In version 1, a two-port's noise data starts where the frequency steps back.
  if (!isVersion2 && network.ports === 2 && numbers.length === 5 && last && numbers[0] <= last.numbers[0])
    return 'end';
  // In version 2, a frequency's data may run over several lines.
  const record =
    last && last.numbers.length < widthOf(network) ? last : { numbers: [], range: rangeOf(line) };
  if (record.numbers.length > 0 && record.numbers.length + numbers.length > widthOf(network))
    wrongWidth(network, record);
  record.numbers.push(...numbers);
  if (record !== last) records.push(record);
  if (record.numbers.length > widthOf(network) || (!isVersion2 && record.numbers.length < widthOf(network)))
    wrongWidth(network, record);
  return 'data';
}

export function parseTouchstone(text: string, fileName: string): Network {
  const rows = /^[^\S\r\n]*[\d.+]/gm;
  for (let count = 1; rows.test(text); count++) checkItemCount(count, 'points');
  const extension = /\.s(\d+)p$/i.exec(fileName);
  const network: Network = {
    isVersion2: false,
    isTriangular: false,
    records: [],
    ports: extension ? checkPorts(Number(extension[1])) : undefined,
  };
  const hasOptionLine = /^[^\S\r\n]*#/m.test(text);
  let section: Section = 'header';
  for (const line of contentLines(text)) {
    if (line.text.startsWith('[')) section = readKeyword(network, line, section);
    else if (section === 'information') continue;
    // The specification has later option lines ignored.
    else if (line.text.startsWith('#')) network.options ??= readOptions(line);
    else if (section === 'reference' && (network.references?.length ?? 0) < (network.ports ?? 1)) {
      network.references = checkReferences([...(network.references ?? []), ...impedancesOn(line)], line);
    } else if (network.records.length > 0 || /^[\d.+]/.test(line.text)) {
      if (hasOptionLine && !network.options)
        refuse(
          'bad-row',
          'This row comes before the option line. Move the line that starts with # above it.',
          rangeOf(line),
        );
      section = addRow(network, line);
    }
    // Any other line before the data is a title or a row of column names.
    if (section === 'end') break;
  }
  const last = network.records.at(-1);
  if (last && last.numbers.length < widthOf(network)) wrongWidth(network, last);
  return network;
}
