import type { Assertion } from '@contract/auth/passkeyInputs';
import type { AssertionOptions, CreationOptions, Passkey } from '@contract/auth/passkeys';
import type { Session } from '@contract/auth/session';
import { SoftwareAuthenticator } from '@testing/browser/SoftwareAuthenticator';

import type { TestClient, TestResponse } from './TestClient';

/** Gives the client's user a passkey. `authenticator.get(options)` then signs with it. */
export async function addPasskey(
  client: TestClient,
  authenticator = new SoftwareAuthenticator(),
): Promise<{ authenticator: SoftwareAuthenticator; passkey: Passkey }> {
  const path = '/api/account/passkeys';
  const options = await client.post<CreationOptions>(`${path}/options`, {});
  const credential = await authenticator.create(options.body);
  const { status, body } = await client.post<Passkey>(path, { credential });

  if (status !== 201) {
    throw new Error(`The passkey was refused: ${JSON.stringify(body)}`);
  }

  return { authenticator, passkey: body };
}

/** Signs a challenge for the route at `path`. */
export async function assertionFor(
  client: TestClient,
  authenticator: SoftwareAuthenticator,
  path = '/api/session/passkey',
): Promise<Assertion> {
  return authenticator.get((await client.post<AssertionOptions>(`${path}/options`, {})).body);
}

export async function signInWithPasskey(
  client: TestClient,
  authenticator: SoftwareAuthenticator,
): Promise<TestResponse<Session>> {
  const assertion = await assertionFor(client, authenticator);

  return client.post('/api/session/passkey', { assertion });
}
