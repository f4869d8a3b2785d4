import { type AddressInfo, isIPv6 } from 'node:net';

import { type AppOptions, buildApp } from './app';
import { StartupError } from './command/StartupError';
import type { Context } from './context';
import { errorCodeOf } from './errorCode';
import { discardStrayBytes, listStrayBytes } from './files/strayBytes';
import { startHousekeeping } from './housekeeping';
import type { App } from './http/App';
import { startMailSender } from './mail/sender';
import type { Settings } from './settings/settings';
import { issueSetupToken } from './setup/setupToken';

export interface RunningServer {
  url: string;
  /** The one-time link that creates the first admin, while there is no user. */
  setupUrl: string | undefined;
  /** Gives calls in flight `graceMs` to finish, then closes the database. */
  close: (graceMs: number) => Promise<void>;
}

export async function startServer(context: Context, options: AppOptions): Promise<RunningServer> {
  const app = await buildApp(context, options);
  const leftovers = await listStrayBytes(context.db);

  // Nothing is changed before the port is ours, so a second start by mistake harms no running one.
  const url = await listen(app, context.settings);

  for (const id of leftovers) {
    await discardStrayBytes(context, id);
  }

  const setupToken = await issueSetupToken(context.db);
  const stopHousekeeping = await startHousekeeping(context, app.log);
  const origin = context.settings.publicUrl ?? url;

  context.origin = origin;

  const stopMailSender = startMailSender(context, origin, app.log);

  async function close(graceMs: number): Promise<void> {
    const deadline = setTimeout(() => app.server.closeAllConnections(), graceMs);

    stopHousekeeping();
    await app.close();
    clearTimeout(deadline);
    await stopMailSender();
    await context.db.destroy();
  }

  return {
    url,
    setupUrl: setupToken && `${origin}/setup#token=${setupToken}`,
    close,
  };
}

async function listen(app: App, { host, port }: Settings): Promise<string> {
  await app.ready();

  try {
    await app.listen({ host, port });
  } catch (error) {
    const code = errorCodeOf(error);

    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is taken; stop the program that uses it, or set PORT to another.`
        : `Countersign cannot listen on HOST ${host} and PORT ${port} (${code}).`,
    );
  }

  const address = app.server.address() as AddressInfo;

  return `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}`;
}
