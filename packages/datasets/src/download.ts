import { joinBytes } from './file.js';

const STALL_SECONDS = 60;

export interface DownloadControl {
  readonly signal?: AbortSignal;
  readonly onBytes: (loaded: number, total?: number) => void;
  readonly stallSeconds?: number;
}

/** What came instead of a file. */
export interface Failure {
  readonly reason: string;
  /** The server answered, but has no such file to give. */
  readonly absent?: boolean;
}

function asFile(bytes: Uint8Array): Uint8Array | Failure {
  if (bytes.length === 0) return { reason: 'the file was empty' };
  // Proxies and single-page sites answer any address with a page, which must not enter the cache.
  const page = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64)));
  return page ? { reason: 'a web page came back', absent: true } : bytes;
}

/** Fetches a whole file. Only an abort, or an error of `onBytes`, rejects. */
export async function download(url: string, control: DownloadControl): Promise<Uint8Array | Failure> {
  const { signal, onBytes, stallSeconds = STALL_SECONDS } = control;
  signal?.throwIfAborted();
  const request = new AbortController();
  const abort = (): void => request.abort();
  signal?.addEventListener('abort', abort);

  async function attempt<T>(step: Promise<T>): Promise<T | Failure> {
    const timer = setTimeout(abort, 1000 * stallSeconds);
    try {
      return await step;
    } catch (error) {
      signal?.throwIfAborted();
      const { cause, message } = error as Error & { cause?: { code?: string; message?: string } };
      if (request.signal.aborted) return { reason: `nothing came for ${stallSeconds} seconds` };
      return { reason: cause?.code ?? cause?.message ?? message };
    } finally {
      clearTimeout(timer);
    }
  }

  try {
    const response = await attempt(fetch(url, { signal: request.signal }));
    if ('reason' in response) return response;
    const { ok, status, headers, body } = response;
    if (!ok || !body) return { reason: `HTTP ${status}`, absent: status === 403 || status === 404 };
    const total = headers.has('content-encoding') ? undefined : Number(headers.get('content-length')) || undefined;
    const reader = body.getReader();
    const chunks: Uint8Array[] = [];
    for (let loaded = 0; ; ) {
      signal?.throwIfAborted();
      const next = await attempt(reader.read());
      if ('reason' in next) return next;
      if (next.done) return asFile(await joinBytes(chunks));
      chunks.push(next.value);
      loaded += next.value.length;
      onBytes(loaded, total);
    }
  } finally {
    signal?.removeEventListener('abort', abort);
    abort();
  }
}
