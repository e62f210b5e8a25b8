import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * The part of the request's path after the token, or null if the request is refused. The token keeps out other users
 * of the machine, Host a site that has pointed its own name at loopback, and Origin every other page in the browser.
 */
export function admittedPath({ url = '', headers, socket }: IncomingMessage, token: string): string | null {
  const { host = '', origin, upgrade } = headers;
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  if (host !== `127.0.0.1${port}` && host !== `localhost${port}`) return null;
  // A browser leaves Origin out when it follows a link, but never when it opens a socket.
  if ((origin !== undefined || upgrade) && origin !== `http://${host}`) return null;

  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, expected.length);
  return given.length === expected.length && timingSafeEqual(given, expected) ? url.slice(expected.length - 1) : null;
}
