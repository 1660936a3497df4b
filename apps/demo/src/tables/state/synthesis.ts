import type { Note, Row } from '@oade/auto';
import type { Format } from '@oade/tables';
import { computed, signal } from '@preact/signals';
import { plainWords } from '../../ui/plain-words.js';
import { saveFile } from '../../ui/save-file.js';
import type { TableInfo } from '../types.js';
import { Job } from './job.js';
import type { RemoteAnswers } from './remote.js';
import { RowCache } from './row-cache.js';

/** As typed: a category's value, or the ends of a number's range. */
export interface Condition {
  readonly is?: string;
  readonly atLeast?: string;
  readonly atMost?: string;
}

function asked({ is, atLeast, atMost }: Condition): unknown {
  if (!atLeast && !atMost) return is || undefined;
  return atLeast === atMost ? atLeast : { atLeast: atLeast || undefined, atMost: atMost || undefined };
}

/** Synthetic rows, and the conditions that they are drawn under. */
export class Synthesis {
  readonly count = signal(100);
  readonly conditions = signal<ReadonlyMap<string, Condition>>(new Map());
  readonly drawn = signal<{ info: TableInfo; notes: readonly Note[]; rows: RowCache; seed: number; request: string }>();
  readonly problem = signal<string>();
  readonly drawing = new Job();
  readonly #given = computed((): Row => {
    const entries = [...this.conditions.value].map(([name, condition]) => [name, asked(condition)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  });
  readonly #request = computed(() => JSON.stringify([this.count.value, this.#given.value]));
  /** Whether the rows on show were drawn under other conditions than those in the form. */
  readonly isStale = computed(() => this.drawn.value !== undefined && this.drawn.value.request !== this.#request.value);
  #seed = 0;

  constructor(
    readonly answers: RemoteAnswers,
    readonly stem: string,
  ) {}

  constrain(column: string, change: Condition): void {
    const conditions = this.conditions.value;
    this.conditions.value = new Map(conditions).set(column, { ...conditions.get(column), ...change });
  }

  async draw(): Promise<void> {
    const [given, request] = [this.#given.value, this.#request.value];
    const seed = this.#seed++;
    this.problem.value = undefined;
    try {
      const info = await this.drawing.run((report) => this.answers.draw(this.count.value, given, seed, report));
      if (info)
        this.drawn.value = {
          info,
          notes: info.notes,
          rows: new RowCache((rows) => this.answers.drawnRows(rows)),
          seed,
          request,
        };
    } catch (error) {
      this.problem.value = plainWords(error);
    }
  }

  async save(format: Format): Promise<void> {
    if (this.isStale.value) await this.draw();
    if (this.isStale.value) return;
    const file = await this.answers.drawnFile(format);
    if (file) saveFile(file, `${this.stem}-synthetic.${format}`);
  }
}
