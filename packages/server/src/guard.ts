import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isLoopback } from './options.js';
import { Refusal } from './refusal.js';

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

const withoutPort = (host: string): string => host.replace(/:\d*$/, '');

/** Throws unless a request may be answered. */
export function guardOf(token?: string): (headers: IncomingHttpHeaders) => void {
  if (token !== undefined) {
    const expected = digestOf(token);
    return ({ authorization = '' }) => {
      if (!timingSafeEqual(digestOf(/^Bearer +(.*)$/i.exec(authorization)?.[1] ?? ''), expected))
        throw new Refusal(401, 'Send the token, as in Authorization: Bearer TOKEN.');
    };
  }
  // A web page can make a browser call the loopback, under the page's own name or from its own origin.
  return ({ host = '', origin }) => {
    if (!isLoopback(withoutPort(host)))
      throw new Refusal(403, 'Without a token, the Host must be localhost or 127.0.0.1.');
    if (origin !== undefined && !isLoopback(withoutPort(origin.replace(/^https?:\/\//, ''))))
      throw new Refusal(403, 'Without a token, pages of other sites are not answered.');
  };
}
