import type { Note } from '@oade/auto';
import { Pace, progressLine } from './progress.js';
import { harmlessLines, widthOf } from './text.js';

const ERASE_LINE = '\r\x1b[K';
const REDRAW_MS = 80;
const MAX_NOTES = 25;

let statusIsShown = false;

/** Erases the progress line. Whatever writes to the terminal calls this first. */
export function clearStatus(): void {
  if (statusIsShown) process.stderr.write(ERASE_LINE);
  statusIsShown = false;
}

/** Writes to standard error, even under --quiet. */
export function tell(message: string): void {
  clearStatus();
  process.stderr.write(`${harmlessLines(message)}\n`);
}

export function noteLine({ level, message, flag }: Note): string {
  return `${level}: ${message}${flag && !message.includes(flag) ? ` [${flag}]` : ''}`;
}

/** Progress, notes and warnings, on standard error. */
export class Messages {
  readonly #quiet: boolean;
  readonly #said = new Set<string>();
  #withheld?: string;

  constructor({ quiet = false }: { readonly quiet?: boolean }) {
    this.#quiet = quiet;
  }

  say(message: string): void {
    if (!this.#quiet) tell(message);
  }

  /** Does some work without the warnings that a flag answers. */
  async withoutWarningsOn<T>(flag: string, work: () => Promise<T>): Promise<T> {
    this.#withheld = flag;
    return work().finally(() => {
      this.#withheld = undefined;
    });
  }

  /** Says each note once, and only so many: every chunk of a long table may bring its own. */
  readonly note = (note: Note): void => {
    if (note.level === 'warning' && note.flag !== undefined && note.flag === this.#withheld) return;
    const line = noteLine(note);
    if (this.#said.has(line) || this.#said.size > MAX_NOTES) return;
    this.#said.add(line);
    this.say(this.#said.size > MAX_NOTES ? 'note: Further notes and warnings are not shown.' : line);
  };

  /** A line that the next one overwrites. Only a terminal gets it. */
  status(line: string): void {
    if (this.#quiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    process.stderr.write(`${ERASE_LINE}${line.slice(0, widthOf(process.stderr) - 1)}`);
    statusIsShown = true;
  }

  /** Starts a progress bar, and returns the function that moves it. */
  bar(label: string): (fraction: number, detail?: string) => void {
    const pace = new Pace();
    let drawnAt = -Infinity;
    return (fraction, detail) => {
      const now = performance.now();
      const left = pace.secondsLeft(fraction, now / 1000);
      if (now - drawnAt < REDRAW_MS) return;
      drawnAt = now;
      this.status(progressLine(label, fraction, left, widthOf(process.stderr), detail));
    };
  }
}
