import { InputError } from '@oade/auto';

export interface ServeOptions {
  /** 8080 by default. 0 takes any that is free. */
  readonly port?: number;
  /** The address to listen on, 127.0.0.1 by default. Any other than the loopback needs a `token`. */
  readonly host?: string;
  /** Every request but `/health` must then carry `Authorization: Bearer TOKEN`. */
  readonly token?: string;
  /** The most bytes in a request's body. 16 MiB by default. */
  readonly maxBody?: number;
  /** The most rows in a request or an answer. 100,000 by default. */
  readonly maxRows?: number;
  /** The most requests under way at once. Others get 503. 256 by default. */
  readonly maxQueue?: number;
  /** Told of a failure that is no fault of the request. The client gets only a 500. */
  readonly onError?: (error: unknown) => void;
}

export type Settings = Required<Omit<ServeOptions, 'token'>> & Pick<ServeOptions, 'token'>;

const SHORTEST_TOKEN = 16;

/** Whether a host's name, or an address with or without brackets, is this machine's own. */
export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

function checkWhole(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new InputError(`\`${name}\` must be a whole number from ${least} to ${most}, not ${value}.`);
}

export function settingsOf(options: ServeOptions): Settings {
  const { port = 8080, host = '127.0.0.1', token, onError = () => {} } = options;
  const { maxBody = 16 * 2 ** 20, maxRows = 100_000, maxQueue = 256 } = options;
  checkWhole('port', port, 0, 65_535);
  for (const [name, value] of Object.entries({ maxBody, maxRows, maxQueue })) checkWhole(name, value, 1);
  if (token !== undefined && !RegExp(`^[!-~]{${SHORTEST_TOKEN},}$`).test(token))
    throw new InputError(`A token needs ${SHORTEST_TOKEN} or more ASCII characters, and no space.`);
  if (token === undefined && !isLoopback(host))
    throw new InputError(`Other machines could reach ${JSON.stringify(host)}, so it needs a \`token\`.`);
  return { port, host, token, onError, maxBody, maxRows, maxQueue };
}
