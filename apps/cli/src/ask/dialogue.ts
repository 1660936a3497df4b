import { createInterface } from 'node:readline';
import { print, printLines } from '../terminal/print.js';
import { harmless } from '../terminal/text.js';

/** Questions and answers, with a person at a terminal or with lines from a pipe. */
export class Dialogue {
  readonly #typed = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  readonly #reader = createInterface({ input: process.stdin, output: process.stdout, terminal: this.#typed });
  // The iterator keeps the lines that come before they are asked for.
  readonly #lines = this.#reader[Symbol.asyncIterator]();
  #closed = false;

  constructor() {
    this.#reader.once('close', () => {
      this.#closed = true;
    });
  }

  say(...lines: string[]): Promise<void> {
    return printLines(lines);
  }

  /** The next line, or `undefined` once the input has ended or Ctrl-C is pressed. */
  async ask(question: string): Promise<string | undefined> {
    const prompt = `${harmless(question)} `;
    if (this.#typed && !this.#closed) {
      this.#reader.setPrompt(prompt);
      this.#reader.prompt(true);
    } else await print(prompt);
    const { value, done } = await this.#lines.next();
    // Nothing echoes a piped line, or the end of the input.
    if (done || !this.#typed) await this.say(value ?? '');
    return done ? undefined : value.trim();
  }

  close(): void {
    this.#reader.close();
  }
}
