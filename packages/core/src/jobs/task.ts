export type ParcelArray = Uint8Array | Int32Array | Float32Array | Float64Array;

/** What travels to a job and back: JSON and arrays, never code. */
export interface Parcel {
  readonly data: unknown;
  readonly arrays: Readonly<Record<string, ParcelArray>>;
}

export interface JobControl {
  readonly signal?: AbortSignal;
  /** Told the share of the job that is done, by a job that is long. */
  readonly onProgress?: (fraction: number) => void;
}

/** Does one job. The same job always gives the same result, unless `signal` cuts it short. */
export type JobRunner = (job: Parcel, control?: JobControl) => Promise<Parcel>;

/** The part of a web worker that an executor uses. */
export interface Thread {
  onmessage: ((event: MessageEvent) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
  postMessage(message: unknown): void;
  terminate(): void;
}

/** A kind of job. Whoever runs it has its code already, and finds it by name. */
export interface Task {
  readonly name: string;
  /** Checks and prepares what the jobs have in common. They are then run one at a time. */
  open(shared: Parcel): Promise<JobRunner>;
  /** Starts a thread that calls `serveTask`. A task without this runs on its caller's thread. */
  startThread?(): Thread;
}

/** Independent jobs of one task. */
export interface Work {
  readonly task: Task;
  readonly shared: Parcel;
  /** They start in this order, so the longest should come first. */
  readonly jobs: readonly Parcel[];
  /** Called once for each job that finishes, in any order. */
  onResult(index: number, result: Parcel): void;
  /** An executor may pass on what an unfinished job says of its progress. */
  onProgress?(index: number, fraction: number): void;
  readonly signal?: AbortSignal;
}

/** Where one part of a fit keeps its progress. All parts share one file. */
export interface Checkpoint {
  /** The file's path. */
  readonly name: string;
  /** This part's latest state, if it has one. At first, that is what an earlier run left. */
  readonly state: Parcel | undefined;
  /** Replaces this part's state, whose arrays must not change afterwards. The next `save` writes it. */
  set(state: Parcel): void;
  /** Whether it is time to save again. */
  isDue(): boolean;
  /** Writes every part's state, so that the file holds all of the old or all of the new. */
  save(): Promise<void>;
  part(name: string): Checkpoint;
}

/** A place to run jobs. */
export interface Executor {
  /** Resolves when every job has given its result, or soon after an abort. Rejects with the cause if a job fails. */
  run(work: Work): Promise<void>;
}
