import { InputError } from '@oade/auto';
import { writeFileAtomically } from '@oade/core/internal/files';
import type { GeneralFlags } from '../flags.js';
import { checkDestination } from '../output.js';
import { loadModel } from '../query.js';
import { exitingCleanly } from '../signals.js';
import { Messages } from '../terminal/messages.js';

interface ExportFlags extends GeneralFlags {
  readonly output: string;
  readonly fill?: boolean;
}

const sizeOf = ({ length }: Uint8Array): string =>
  length < 1e6 ? `${Math.ceil(length / 1e3)} kB` : `${(length / 1e6).toFixed(1)} MB`;

export async function run(path: string, flags: ExportFlags): Promise<void> {
  const { output, fill } = flags;
  const messages = new Messages(flags);
  if (!/\.onnx$/i.test(output))
    throw new InputError(`An export is an ONNX file, so its name ends in .onnx, unlike ${output}.`);
  await checkDestination(output, [path]);
  const model = await loadModel(path, flags, messages);
  const bytes = await model.toOnnx({ fill });
  await exitingCleanly(() => writeFileAtomically(output, bytes));
  if (model.kind === 'table' && model.rules.length > 0) {
    const rules = model.rules.map(({ text }) => `\n  ${text}`).join('');
    messages.note({
      level: 'warning',
      message: `The file answers as oade does with --no-rules. It leaves out:${rules}`,
    });
  }
  if (model.kind === 'table' && model.hasContext) {
    const message = "The file reads no calendar and no neighbouring rows, so its answers differ from oade's.";
    messages.note({
      level: 'warning',
      message: `${message} For the same ones, fit with --no-context and no order or groups.`,
    });
  }
  const gives = fill ? '"log_prob" and "filled"' : '"log_prob"';
  messages.say(`Wrote ${output}, ${sizeOf(bytes)}. It takes "cells" and gives ${gives}, as its metadata describes.`);
}
