import type { Progress } from '@oade/auto';

// One batch's loss jumps about, so the figure is an average over about this long.
const MEMORY_SECONDS = 0.5;

const shown = (loss: number): string => loss.toFixed(Math.abs(loss) < 100 ? 2 : 1);

/** The losses beside a fit's progress bar. */
export class RunningLoss {
  #loss?: number;
  #validation?: number;
  #seconds = 0;

  /** Takes the latest progress, and gives the words to show. */
  add({ loss, validationLoss, seconds }: Progress): string {
    const pull = 1 - Math.exp(-Math.abs(seconds - this.#seconds) / MEMORY_SECONDS);
    if (Number.isFinite(loss)) this.#loss = (this.#loss ?? loss) * (1 - pull) + loss * pull;
    this.#seconds = seconds;
    this.#validation = validationLoss ?? this.#validation;
    if (this.#loss === undefined) return '';
    return `loss ${shown(this.#loss)}${this.#validation === undefined ? '' : `, validation ${shown(this.#validation)}`}`;
  }
}
