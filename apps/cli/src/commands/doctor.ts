import { BACKEND_NAMES, BackendError, type BackendName } from '@oade/tensor';
import { examine } from '../doctor/examine.js';
import { type Finding, STEP } from '../doctor/finding.js';
import type { GeneralFlags } from '../flags.js';
import { Grid } from '../terminal/grid.js';
import { Messages } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';

interface DoctorFlags extends GeneralFlags {
  readonly backend?: BackendName;
  readonly json?: boolean;
  readonly debug?: boolean;
}

const DEVICES = { hardware: 'GPU', software: 'software GPU' };
const HEADER = ['Back end', 'Status', 'Device', 'Step (ms)'];

function reportLines(findings: readonly Finding[], chosen: BackendName | undefined): string[] {
  const rows = findings.map(({ name, status, gpu, millisecondsPerStep }) => [
    name === chosen ? `${name} (default)` : name,
    status,
    ...(status === 'works' ? [gpu ? DEVICES[gpu] : 'CPU', millisecondsPerStep?.toFixed(1) ?? ''] : []),
  ]);
  const grid = new Grid(HEADER, rows, { toRight: (column) => column === HEADER.length - 1 });
  const step = `A step is one Adam update of a ${STEP.widths.join('-')} network on ${STEP.batch} rows.`;
  const notes = [
    ...(findings.some(({ status }) => status === 'works') ? [step] : []),
    ...findings.flatMap((one) => one.notes),
  ];
  return [grid.header, ...rows.map((row) => grid.line(row)), ...notes.flatMap((note) => ['', ...note.split('\n')])];
}

export async function run(_: string, flags: DoctorFlags): Promise<void> {
  const messages = new Messages(flags);
  const findings: Finding[] = [];
  // One at a time, so that they do not slow each other.
  for (const backend of flags.backend ? [flags.backend] : BACKEND_NAMES) {
    messages.status(`Trying ${backend}…`);
    findings.push(await examine({ backend, threads: flags.threads, seed: flags.seed }, flags));
  }
  const statusOf = (backend: BackendName): string | undefined => findings.find(({ name }) => name === backend)?.status;
  const used = flags.backend ?? (statusOf('cpu') === 'absent' ? 'wasm' : 'cpu');
  const chosen = flags.backend ? undefined : used;

  if (flags.json) await printJson({ default: chosen, step: STEP, backends: findings });
  else await printLines(reportLines(findings, chosen));

  if (statusOf(used) === 'works') return;
  const other = findings.find(({ status }) => status === 'works');
  throw new BackendError(`The ${used} back end does not work here.${other ? ` Pass --backend ${other.name}.` : ''}`);
}
