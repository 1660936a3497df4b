// Preloaded into a worker. It holds the job numbered GATE_JOB in its child process until the file GATE.open exists, so
// that a test can make trouble at a known point however slow the machine is.
const { existsSync, writeFileSync } = require('node:fs');

const { GATE, GATE_JOB, OADE_WORKER } = process.env;
const parent = process.ppid;
let jobs = 0;

if (OADE_WORKER) {
  process.on('message', ({ job }) => {
    if (!job || ++jobs !== Number(GATE_JOB)) return;
    writeFileSync(`${GATE}.reached`, '');
    while (!existsSync(`${GATE}.open`)) {
      if (process.ppid !== parent) process.exit();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
  });
}
