import type { FamilyName, ReadOptions } from '@oade/auto';
import type { Effort } from '@oade/core';
import { signal } from '@preact/signals';
import { plainWords } from '../../ui/plain-words.js';
import type { Keys, Kinds, Plan, Source, TableInfo, Understanding } from '../types.js';
import { agrees } from './consent.js';
import { startSession } from './remote.js';
import { RowCache } from './row-cache.js';

/** A browser trains several times slower than Node, so the lesser efforts are also held to a time. */
export const EFFORTS: Readonly<Record<Effort, { readonly label: string; readonly seconds?: number }>> = {
  fast: { label: 'Fast (≤ 30 s)', seconds: 30 },
  normal: { label: 'Normal (≤ 3 min)', seconds: 180 },
  best: { label: 'Best (no limit)' },
};

/** A table before training: how it is read, the kinds of its columns, and the model to fit. */
export class Setup {
  readonly worker = startSession();
  readonly source;
  readonly preview = signal<{ info: TableInfo; rows: RowCache }>();
  readonly understanding = signal<Understanding>();
  readonly kinds = signal<Kinds>({});
  readonly keys = signal<Keys>({});
  readonly family = signal<FamilyName>('auto');
  readonly effort = signal<Effort>('fast');
  readonly problem = signal<string>();
  /** Counts the options that were taken back, so that their controls can show the old value again. */
  readonly refusals = signal(0);
  readonly pending = signal(0);
  #turn: Promise<unknown> = Promise.resolve();

  constructor(source: Source) {
    this.source = signal(source);
  }

  get plan(): Plan {
    const effort = this.effort.value;
    const family = this.family.value;
    return {
      kinds: this.kinds.value,
      keys: family === 'lbarn' ? {} : this.keys.value,
      family,
      effort,
      seconds: EFFORTS[effort].seconds,
    };
  }

  read(source = this.source.value): Promise<void> {
    this.source.value = source;
    return this.#inTurn(async () => {
      const session = await this.worker.service;
      this.preview.value = undefined;
      this.understanding.value = undefined;
      const info = await session.read(source);
      this.preview.value = { info, rows: new RowCache((rows) => session.rows(rows)) };
      const kinds = Object.entries(this.kinds.value).filter(([name]) => info.columns.includes(name));
      this.kinds.value = Object.fromEntries(kinds);
      this.keys.value = Object.fromEntries(
        Object.entries(this.keys.value).filter(([, name]) => !name || info.columns.includes(name)),
      );
      this.understanding.value = await session.understand(this.kinds.value);
    });
  }

  /** Edits are dropped, after a question, if the option can move cells to other rows or columns. */
  async setOption(change: ReadOptions): Promise<void> {
    const { file, options, edits } = this.source.value;
    const keepsLayout = Object.keys(change).every((key) => ['na', 'decimal', 'dateOrder'].includes(key));
    const question = {
      title: 'Read the file without your edits?',
      detail: 'This option can move cells to other rows or columns, so the edits cannot follow.',
      yes: 'Read it anew',
      no: 'Keep them',
    };
    if (keepsLayout || edits.length === 0 || (await agrees(question)))
      return this.read({ file, options: { ...options, ...change }, edits: keepsLayout ? edits : [] });
    this.refusals.value++;
  }

  /** A kind that the column cannot have is refused, and the column keeps the one it had. */
  setKind(column: string, kind: Kinds[string]): void {
    this.#inTurn(async () => {
      const kinds = { ...this.kinds.value, [column]: kind };
      this.understanding.value = await (await this.worker.service).understand(kinds);
      this.kinds.value = kinds;
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    this.pending.value++;
    const turn = this.#turn.then(async () => {
      this.problem.value = undefined;
      await work().catch((error) => {
        this.problem.value = plainWords(error);
      });
      this.pending.value--;
    });
    this.#turn = turn;
    return turn;
  }
}
