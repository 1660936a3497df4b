import type { Format } from '@oade/tables';
import { computed, signal } from '@preact/signals';
import { stemOf } from '../../ui/format.js';
import { saveFile } from '../../ui/save-file.js';
import type { Edit, ModelInfo, Place, Source } from '../types.js';
import { Job } from './job.js';
import type { RemoteAnswers } from './remote.js';
import { RowCache } from './row-cache.js';
import { SuspectScan } from './suspect-scan.js';

/** Edits outlive an open table, when the model is trained again. */
const downloaded = new WeakSet<object>();

export type Filter = 'all' | 'blanks' | 'suspects';

/** A table under a model: its filled rows, its suspect cells, and the edits made to it. */
export class OpenTable {
  readonly rows: RowCache;
  readonly scan: SuspectScan;
  readonly saving = new Job();
  readonly source;
  readonly blankCount;
  readonly selected = signal<Place>();
  readonly filter = signal<Filter>('all');
  readonly #blankRows;

  /** The rows that the filter lets through, or nothing for all of them. */
  readonly listed = computed((): readonly number[] | undefined => {
    if (this.filter.value === 'all') return undefined;
    const rows = this.filter.value === 'blanks' ? this.#blankRows.value : this.scan.found.value.keys();
    return [...rows].sort((a, b) => a - b);
  });

  constructor(
    readonly answers: RemoteAnswers,
    readonly info: NonNullable<ModelInfo['table']>,
    source: Source,
    readonly hasNeighbours: boolean,
  ) {
    this.source = signal(source);
    this.rows = new RowCache((rows) => answers.rows(rows));
    this.scan = new SuspectScan(info.rowCount, info.columns.length, (rows) => answers.suspects(rows));
    this.blankCount = signal(info.blanks.reduce((a, b) => a + b, 0));
    this.#blankRows = signal(new Set([...info.blanks.keys()].filter((row) => info.blanks[row] > 0)));
  }

  get hasUnsavedEdits(): boolean {
    const last = this.source.value.edits.at(-1);
    return last !== undefined && !downloaded.has(last);
  }

  /** Puts what was typed into a cell. */
  async type(place: Place, text: string): Promise<void> {
    return this.edit([await this.answers.entry(place, text)]);
  }

  async edit(edits: readonly Edit[]): Promise<void> {
    const counts = await this.answers.edit(edits);
    const blankRows = new Set(this.#blankRows.value);
    for (const [k, { row }] of edits.entries()) {
      this.blankCount.value += counts[k] - this.info.blanks[row];
      this.info.blanks[row] = counts[k];
      if (counts[k] > 0) blankRows.add(row);
    }
    this.#blankRows.value = blankRows;
    this.source.value = { ...this.source.value, edits: [...this.source.value.edits, ...edits] };
    const changed = this.hasNeighbours ? [...this.info.blanks.keys()] : edits.map(({ row }) => row);
    this.rows.refresh(changed);
    this.scan.refresh(changed);
  }

  async firstFilled(): Promise<Place> {
    const row = this.info.blanks.findIndex((count) => count > 0);
    const [cells] = await this.answers.rows([row]);
    return {
      row,
      column: Math.max(
        0,
        cells.findIndex(({ state }) => state === 'filled'),
      ),
    };
  }

  async save(format: Format): Promise<void> {
    const { edits } = this.source.value;
    const file = await this.saving.run((report) => this.answers.filledFile(format, report));
    if (!file) return;
    saveFile(file, `${stemOf(this.info.name)}-filled.${format}`);
    for (const edit of edits) downloaded.add(edit);
  }
}
