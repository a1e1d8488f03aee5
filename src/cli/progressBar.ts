import { grouped } from '../read/limits';
import type { Environment } from './environment';

/** Work that ends sooner than this shows no bar. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on standard error, drawn only where that is a terminal and the work is long. */
export class ProgressBar {
  private nextDrawAt = Date.now() + QUIET_MILLISECONDS;
  private isDrawn = false;

  constructor(private readonly environment: Environment) {}

  show(done: number, total: number): void {
    const { terminalWidth, err } = this.environment;
    if (terminalWidth === undefined || Date.now() < this.nextDrawAt) return;
    this.nextDrawAt = Date.now() + REDRAW_MILLISECONDS;
    const items = total > 1 ? ` (${grouped(Math.floor(done))} of ${grouped(total)})` : '';
    const count = ` ${Math.floor((100 * done) / total)} %${items}`;
    const width = Math.max(0, Math.min(40, terminalWidth - count.length - 1));
    const filled = Math.round((width * done) / total);
    err(`${CLEAR_LINE}${'█'.repeat(filled)}${'░'.repeat(width - filled)}${count}`);
    this.isDrawn = true;
  }

  /** The bar must go before anything else is written to its terminal. */
  clear(): void {
    if (this.isDrawn) this.environment.err(CLEAR_LINE);
    this.isDrawn = false;
  }
}
