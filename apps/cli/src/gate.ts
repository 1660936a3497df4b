/** The command did its work, and what it found should stop a pipeline. */
export class GateFailed extends Error {
  override readonly name: string = 'GateFailed';
}
