/** The command did its work, and what it found should stop a pipeline. */
export class GateFailed extends Error {
  override readonly name: string = 'GateFailed';
}

/** A reader that closes the pipe has all that it wants, but the gate must still decide the exit status. */
export async function evenIfUnread(printing: Promise<void>): Promise<void> {
  await printing.catch((error: Error) => {
    if (!isClosedPipe(error)) throw error;
  });
}

export const isClosedPipe = (error: unknown): boolean =>
  (((error as Error)?.cause ?? error) as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';
