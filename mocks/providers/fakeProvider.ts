import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export const CLIENT_ID = 'countersign';
export const CLIENT_SECRET = 'sample-client-secret';

export interface Person {
  name: string;
  email?: string;
  email_verified?: boolean;
  groups?: string[];
}

export interface FakeProviderOptions {
  url: string;
  redirectUri: string;
  /** Keyed by subject. */
  people: Record<string, Person>;
}

export interface FakeProvider {
  url: string;
  close: () => Promise<void>;
}

/** Listens on loopback immediately. The handler is built on the first request, to start quickly. */
export async function startFakeProvider(
  build: (url: string) => Promise<RequestListener>,
): Promise<FakeProvider> {
  let listener: Promise<RequestListener> | undefined;

  const server = createServer(async (request, response) => {
    // Guards against DNS rebinding, which would let another site sign in here.
    if (`http://${request.headers.host}` !== url) {
      response.writeHead(403).end();

      return;
    }

    listener ??= build(url);
    (await listener)(request, response);
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
