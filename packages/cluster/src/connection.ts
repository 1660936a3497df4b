import { isIP } from 'node:net';
import { InputError } from '@oade/core';
import { Redis } from 'ioredis';

/** Redis, or the workers, cannot be reached, or a job keeps failing. */
export class ClusterError extends Error {
  override readonly name = 'ClusterError';
}

const CONNECT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 250;

/** A Redis URL with no user or password, fit to print. A wrong one is never quoted, as it may hold a password. */
export function publicUrl(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // An unescaped / ? or # ends the host early, and leaves part of the password where the host should be.
  const sound =
    parsed?.hostname &&
    /^rediss?:$/.test(parsed.protocol) &&
    /^(\/\d*)?$/.test(parsed.pathname + parsed.search + parsed.hash);
  if (parsed && sound) return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
  throw new InputError(
    'The Redis URL must look like redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS.\n' +
      'In a password, write / as %2F, ? as %3F, # as %23 and % as %25.',
  );
}

/** Fails within seconds if the first connection does. After that, it reconnects for as long as it is open. */
export async function connect(url: string): Promise<Redis> {
  const shown = publicUrl(url);
  const { protocol, hostname, port, pathname, username, password } = new URL(url);
  const host = hostname.replace(/^\[|\]$/g, '');
  let [opened, cause] = [false, 'no answer'];
  let timer: NodeJS.Timeout | undefined;
  let redis: Redis | undefined;
  try {
    redis = new Redis({
      host,
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      // Node sends no server name unless it is told one, and a proxy chooses its Redis by that. It may not be an address.
      tls: protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
      lazyConnect: true,
      maxRetriesPerRequest: null,
      keepAlive: 10_000,
      retryStrategy: () => (opened ? RETRY_MILLISECONDS : null),
    });
    const failed = new Promise((_, reject) => {
      timer = setTimeout(reject, CONNECT_MILLISECONDS);
      redis?.on('error', (error: NodeJS.ErrnoException) => {
        cause = error.message || error.code || cause;
        reject(error);
      });
    });
    await Promise.race([redis.connect().then(() => redis?.ping()), failed]);
    opened = true;
    return redis;
  } catch (error) {
    redis?.disconnect();
    if (error instanceof URIError) throw new InputError('In the password of a Redis URL, write % as %25.');
    // The error itself is dropped: that of a refused login holds the command, password and all.
    throw new ClusterError(
      `Cannot use Redis at ${shown}: ${cause}\nCheck that it runs, and the URL's port and password.`,
    );
  } finally {
    clearTimeout(timer);
  }
}
