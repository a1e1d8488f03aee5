import type { ProblemJson } from '../present/json';

export interface Streams {
  readonly out: (text: string) => void;
  readonly err: (text: string) => void;
}

/** A file's text must not be able to drive the terminal. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');

/** What a command prints. With --json, results are written as they come and closed into one value at the end. */
export class Output {
  private readonly problems: ProblemJson[] = [];
  private items = 0;
  private blocks = 0;
  hasErrors = false;

  constructor(
    private readonly streams: Streams,
    /** The name of the JSON's list of results; undefined for text. */
    private readonly list: string | undefined,
  ) {}

  get isJson(): boolean {
    return this.list !== undefined;
  }

  problem(problem: ProblemJson): void {
    const { file, line, column, severity, message } = problem;
    this.hasErrors ||= severity === 'error';
    if (this.isJson) this.problems.push(problem);
    this.streams.err(
      `${printable(`${file === null ? 'patchq' : `${file}:${line}:${column}`}: ${severity}: ${message}`)}\n`,
    );
  }

  /** One result: its JSON, or else its lines of text. */
  result(json: () => object, lines: () => readonly string[]): void {
    if (this.isJson)
      this.streams.out(`${this.items++ === 0 ? `{"${this.list}":[` : ','}\n${JSON.stringify(json())}`);
    else this.text(lines());
  }

  text(lines: readonly string[]): void {
    if (!this.isJson && lines.length > 0)
      this.streams.out(`${this.blocks++ > 0 ? '\n' : ''}${lines.map(printable).join('\n')}\n`);
  }

  raw(text: string): void {
    this.streams.out(text);
  }

  close(): void {
    if (!this.isJson) return;
    this.streams.out(`${this.items === 0 ? `{"${this.list}":[` : '\n'}],"problems":[`);
    this.problems.forEach((problem, i) =>
      this.streams.out(`${i > 0 ? ',' : ''}\n${JSON.stringify(problem)}`),
    );
    this.streams.out(']}\n');
  }
}
