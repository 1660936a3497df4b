import { signal } from '@preact/signals';
import { stemOf } from '../../ui/format.js';
import { saveFile } from '../../ui/save-file.js';
import type { ModelInfo, Source } from '../types.js';
import { OpenTable } from './open-table.js';
import type { RemoteAnswers, SessionWorker } from './remote.js';
import { Synthesis } from './synthesis.js';

export type Tab = 'table' | 'draw' | 'ask' | 'model';

/** A question that was put. One that was skipped has no value. */
export interface Reply {
  readonly column: string;
  readonly text?: string;
  readonly value?: unknown;
  readonly inRange: boolean;
}

let made = 0;

/** A model in its worker, and all that the user has done with it. */
export class Work {
  readonly id = made++;
  readonly table?: OpenTable;
  /** The name of a table that was on show, but has none of the model's columns. */
  readonly setAside?: string;
  readonly synthesis: Synthesis;
  readonly tab = signal<Tab>('table');
  readonly target;
  readonly replies = signal<readonly Reply[]>([]);

  /** Whether the model was fitted here, and is in no file yet. */
  isUnsaved = false;

  constructor(
    readonly worker: SessionWorker,
    readonly answers: RemoteAnswers,
    readonly info: ModelInfo,
    readonly name: string,
    source?: Source,
  ) {
    const hasNeighbours = (info.summary.orderBy ?? info.summary.groupBy) !== undefined;
    this.table = info.table && source && new OpenTable(answers, info.table, source, hasNeighbours);
    this.setAside = this.table ? undefined : source?.file.name;
    this.synthesis = new Synthesis(answers, stemOf(name));
    const fewValues = info.variables.find(({ labels }) => labels && labels.length <= 8);
    this.target = signal((fewValues ?? info.variables[0]).name);
  }

  async saveModel(): Promise<void> {
    saveFile(await this.answers.modelFile(), `${stemOf(this.name)}.oade`);
    this.isUnsaved = false;
  }

  /** What would be lost if other work took its place, on `next` if it has a table. */
  lossesTo(next: Source | undefined, keepsModel: boolean): string[] {
    const { table } = this;
    const last = table?.source.value.edits.at(-1);
    const losesEdits = table?.hasUnsavedEdits && !(last && next?.edits.includes(last));
    return [...(losesEdits ? ['your edits'] : []), ...(this.isUnsaved && !keepsModel ? ['the model'] : [])];
  }
}
