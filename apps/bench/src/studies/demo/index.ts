import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chargeChild } from '../../cpu-time.js';
import { median, type PeerSuite, type Trial, Unavailable } from '../../peers/trial.js';
import { ROOT } from '../../settings.js';
import { duration } from '../../table.js';

/** What the demo's own script prints. Times are in seconds. */
interface Timings {
  readonly missing?: string;
  readonly version: string;
  readonly cpuSeconds: number;
  readonly firstScreenBytes: number;
  readonly penguins: number;
  readonly long: number;
  readonly firstDigit: number;
  readonly digits: readonly number[];
}

const SCRIPT = join(ROOT, 'apps/demo/drive/time.mjs');

const trial = (name: string, isolated: boolean): Trial => ({
  name,
  spec: { isolated, longRows: 50_000 },
  async run() {
    const { stdout } = await promisify(execFile)(process.execPath, [SCRIPT, ...(isolated ? ['--isolated'] : [])]);
    const { missing, version, cpuSeconds, digits, ...figures }: Timings = JSON.parse(stdout);
    if (missing) throw new Unavailable(`it needs ${missing}.`);
    chargeChild(cpuSeconds);
    return { figures: { ...figures, digit: median(digits), chromium: Number.parseInt(version, 10) } };
  },
  columns({ figures: { chromium, penguins, long, digit, firstDigit, firstScreenBytes }, cost: { shared } }) {
    const times = [penguins, long, digit, firstDigit].map((seconds) => duration(seconds, shared));
    return [String(chromium), ...times, `${Math.round(firstScreenBytes / 1000)} kB`];
  },
});

const DEMO: PeerSuite = {
  name: 'demo',
  head: [
    'Host',
    'Chromium',
    'Penguins, from drop to filled table',
    '50,000 rows, filled and checked',
    'Twelve completions of a digit',
    'The first twelve, with loading',
    "First screen's JavaScript, gzipped",
  ],
  trials: [trial('Plain: one thread', false), trial('Cross-origin isolated: a thread for each core', true)],
};

export const DEMO_STUDIES: readonly PeerSuite[] = [DEMO];
