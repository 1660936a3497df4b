import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { InputError } from '@oade/core';

/** Each job multiplies the sum of the shared values, after whatever trouble it is told to make. */
export default ({ log }) => [
  {
    name: 'scale',
    async open({ arrays }) {
      appendFileSync(log, 'open\n');
      const total = arrays.values.reduce((a, b) => a + b, 0);
      return async ({ data: { factor, trouble } }, { onProgress }) => {
        appendFileSync(log, `job ${factor}\n`);
        if (trouble === 'refuse') throw new InputError('Not this one.');
        if (trouble === 'throw') throw new Error('The disk is on fire.');
        if (trouble === 'block') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000);
        if (trouble === 'crash once' && !existsSync(`${log}.crashed`)) {
          writeFileSync(`${log}.crashed`, '');
          process.kill(process.pid, 'SIGKILL');
        }
        while (trouble === 'wait' && !existsSync(`${log}.go`)) {
          onProgress(0.5);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
        return { data: null, arrays: { product: Float64Array.of(total * factor) } };
      };
    },
  },
];
