import type { Backend, BackendName } from '@oade/tensor';

/** The network whose training step is timed: about the size of a default model of a mid-sized table. */
export const STEP = { widths: [32, 256, 256, 240], batch: 256, stepsPerCall: 2 } as const;

export interface Trial {
  readonly backend: BackendName;
  readonly threads?: number;
  readonly seed: number;
}

export interface Finding {
  readonly name: BackendName;
  /** `absent` did not load. `failed` loaded and did not train. `crashed` ended its process. */
  readonly status: 'works' | 'absent' | 'failed' | 'crashed';
  readonly gpu?: Backend['gpu'];
  readonly millisecondsPerStep?: number;
  /** Its warnings, or what went wrong. */
  readonly notes: readonly string[];
}
