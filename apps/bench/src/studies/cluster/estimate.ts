/** What was measured of one fit, in seconds and bytes. docs/cluster.md explains the formula. */
export interface Measured {
  /** C: the client's own work, before and after the jobs. */
  readonly client: number;
  /** X: the same jobs with no work in them, on one worker. */
  readonly transfer: number;
  /** W: all the jobs, and L: the longest. */
  readonly work: number;
  readonly longest: number;
  /** S: to each worker, and R: from all of them. */
  readonly sent: number;
  readonly returned: number;
}

// An assumption, since the loopback says nothing of a network.
const LINK_BYTES_A_SECOND = 1e9 / 8;

/** An estimate of the fit's time on so many one-thread workers, with Redis behind a link of 1 Gbit/s. */
export function estimateSeconds(
  { client, transfer, work, longest, sent, returned }: Measured,
  workers: number,
): number {
  const network = ((workers + 1) * sent + 2 * returned) / LINK_BYTES_A_SECOND;
  return client + transfer + Math.max(work / workers, longest) + network;
}
