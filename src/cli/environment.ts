import type { Thread, ThreadListener } from '../worker/messages';

/** This is all that a run takes from its process, so that a test can supply its own. */
export interface Environment {
  readonly version: string;
  readonly out: (content: string | Uint8Array) => void;
  readonly err: (text: string) => void;
  readonly readInput: () => Uint8Array;
  /** The width of standard error is known only where that is a terminal. */
  readonly terminalWidth: number | undefined;
  readonly isOutputTerminal: boolean;
  readonly cores: number;
  readonly startThread: (listener: ThreadListener) => Thread;
}
