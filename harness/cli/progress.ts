import { plural } from '../support/plural.ts';

const REDRAW_MS = 100;
const PLAIN_LINE_MS = 5000;

/** One line that is redrawn, with an estimate, on a terminal; an occasional plain line elsewhere. */
export class ProgressDisplay {
  /** The run directory, once it holds the command. */
  folder: string | undefined;
  private readonly stream: NodeJS.WriteStream;
  private readonly live: boolean;
  private total = 0;
  private done = 0;
  private firstDoneAt = 0;
  private shownAt = performance.now();
  private drawn = false;

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
    this.live = stream.isTTY && process.env.TERM !== 'dumb';
  }

  start(folder: string, toRun: number, reused: number): void {
    this.folder = folder;
    this.total = toRun;
    this.stream.write(`${plural(toRun, 'run')} to make${reused > 0 ? `, ${reused} already stored` : ''}\n`);
  }

  building(programs: number): void {
    this.show(`preparing ${plural(programs, 'program')}`);
  }

  finished(): void {
    const now = performance.now();
    if (++this.done === 1) this.firstDoneAt = now;
    if (this.done < this.total && now - this.shownAt < (this.live ? REDRAW_MS : PLAIN_LINE_MS)) return;
    const count = `${this.done}/${this.total} runs`;
    const filled = Math.floor((20 * this.done) / this.total);
    this.show(this.live ? `${'█'.repeat(filled)}${'░'.repeat(20 - filled)} ${count}${this.estimate(now)}` : count);
  }

  /** Takes the live line away, before anything else is printed. */
  clear(): void {
    if (this.drawn) this.stream.write('\r\x1b[K');
    this.drawn = false;
  }

  private estimate(now: number): string {
    if (this.done < 3) return '';
    const seconds = Math.ceil((((now - this.firstDoneAt) / (this.done - 1)) * (this.total - this.done)) / 1000);
    return `, about ${seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
  }

  private show(line: string): void {
    this.stream.write(this.live ? `\r\x1b[K${line.slice(0, (this.stream.columns || 80) - 1)}` : `${line}\n`);
    this.drawn = this.live;
    this.shownAt = performance.now();
  }
}
