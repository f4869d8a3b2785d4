import type { NewProvider } from '@contract/auth/providerInputs';
import type { Session } from '@contract/auth/session';
import type { Problem } from '@contract/http/errors';
import { type SampleProviders, startSampleProviders } from '@mocks/providers/sampleProviders';
import { visit } from '@mocks/providers/visitProvider';
import type { Environment } from '@server/platform/config/environment';

import { cleanUpAfterEach } from '../jest/cleanUpAfterEach';
import { serverPerTest } from './serverPerTest';
import type { TestServer } from './startTestServer';
import type { TestClient } from './TestClient';

export { visit };

export type Outcome = Partial<Session & Problem>;

export interface ProviderFixture extends SampleProviders {
  server: TestServer;
  admin: TestClient;
  /** Changes some of a sample provider's settings, as the admin. */
  change: (provider: NewProvider, settings: Partial<NewProvider>) => Promise<Outcome>;
  /** Runs the full sign-in flow, in a new browser unless one is given. */
  signIn: (provider: NewProvider, subject: string, client?: TestClient) => Promise<Outcome>;
}

/** Call it at the top of a Jest file. Each fixture is a server with both sample providers. */
export function providerFixturePerTest(): (environment?: Environment) => Promise<ProviderFixture> {
  const start = serverPerTest();
  const defer = cleanUpAfterEach();

  return async (environment) => {
    const server = await start({ environment: { LOG_LEVEL: 'error', ...environment } });
    const admin = await server.signIn('admin');
    const samples = await startSampleProviders((id) => `${server.context.origin}/connect/${id}`);

    defer(samples.close);
    await admin.post('/api/providers', samples.openId);
    await admin.post('/api/providers', samples.oauth);

    return {
      ...samples,
      server,
      admin,
      change: async (provider, settings) =>
        (await admin.put(`/api/providers/${provider.id}`, { ...provider, ...settings })).body,
      signIn: async ({ id }, subject, client = server.client()) =>
        finish(client, id, await visit(await begin(client, id), subject)),
    };
  };
}

export async function begin(client: TestClient, id: string): Promise<string> {
  return (await client.post<{ url: string }>(`/api/providers/${id}/flows`, {})).body.url;
}

export async function finish(client: TestClient, id: string, query: string): Promise<Outcome> {
  return (await client.post<Outcome>(`/api/providers/${id}/session`, { query })).body;
}
