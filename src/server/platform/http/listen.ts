import { once } from 'node:events';
import { type AddressInfo, isIPv6, type Server } from 'node:net';

import { errorCodeOf } from '../errors/errorCode';
import { StartupError } from '../errors/StartupError';
import type { App } from './App';

interface Address {
  host: string;
  port: number;
  /** What comes before `HOST` and `PORT` in the names of its settings. */
  prefix?: string;
}

/** Returns the server's URL, or throws an error that names the setting to change. */
export async function listen(
  server: Server,
  { host, port, prefix = '' }: Address,
  open = (): Promise<unknown> => once(server.listen(port, host), 'listening'),
): Promise<string> {
  try {
    await open();
  } catch (error) {
    const code = errorCodeOf(error);

    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is taken; stop the program that uses it, or set ${prefix}PORT to another.`
        : `Countersign cannot listen on ${prefix}HOST ${host} and ${prefix}PORT ${port} (${code}).`,
    );
  }

  const address = server.address() as AddressInfo;

  return `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}`;
}

const SWEEP_MS = 50;

/** Stops accepting connections, and aborts the calls that are still running after `graceMs`. */
export async function closeGracefully(app: App, graceMs: number): Promise<void> {
  const deadline = setTimeout(() => app.server.closeAllConnections(), graceMs);

  // Node closes idle connections only once, so one that becomes idle later would delay shutdown.
  const sweep = setInterval(() => app.server.closeIdleConnections(), SWEEP_MS);

  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}
