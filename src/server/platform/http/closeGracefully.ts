import type { App } from './App';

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
