import type { SignInPolicy } from '@contract/auth/signInPolicy';
import { defaultPolicy } from '@server/modules/auth/signInPolicy/signInPolicy';

import { cleanUpAfterEach } from '../jest/cleanUpAfterEach';
import { serverPerTest } from './serverPerTest';
import type { TestServer, TestServerOptions } from './startTestServer';
import type { TestResponse } from './TestClient';
import { TestMailbox } from './TestMailbox';

export const GOOD_PASSWORD = 'walnut ferry under seven lamps';

export interface OnboardingFixture {
  server: TestServer;
  mailbox: TestMailbox;
  /** Posts anonymously to a path under `/api/`. */
  post: (path: string, body: object) => Promise<TestResponse>;
  setPolicy: (policy: Partial<SignInPolicy>) => Promise<TestResponse>;
}

export function tokenOf(link: string): string {
  return link.split('#token=')[1] ?? '';
}

/** Like `serverPerTest`, with a real SMTP server beside each server. */
export function onboardingFixturePerTest(): (
  options?: TestServerOptions,
) => Promise<OnboardingFixture> {
  const start = serverPerTest();
  const defer = cleanUpAfterEach();

  return async (options) => {
    const mailbox = await new TestMailbox().start();

    defer(() => mailbox.stop());

    const server = await start({
      ...options,
      environment: { SMTP_URL: mailbox.url, ...options?.environment },
    });

    return {
      server,
      mailbox,
      post: (path, body) => server.client().post(`/api/${path}`, body),
      setPolicy: async (policy) =>
        (await server.signIn('admin')).put('/api/sign-in-policy', { ...defaultPolicy, ...policy }),
    };
  };
}
