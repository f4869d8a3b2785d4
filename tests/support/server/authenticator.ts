import { TOTP } from 'otpauth';

import type { AuthenticatorKey } from '@contract/auth/account';

import type { TestClient } from './TestClient';

/** What an authenticator app with this key shows at that time. */
export function codeAt(key: string, timestamp: number): string {
  return new TOTP({ secret: key.replaceAll(' ', '') }).generate({ timestamp });
}

/** Sets up a second factor for the client's user, which uses up the code of `now`. */
export async function enrol(
  client: TestClient,
  now: number,
): Promise<{ key: string; recoveryCodes: string[] }> {
  const path = '/api/account/second-factor';
  const { key } = (await client.post<AuthenticatorKey>(`${path}/key`, {})).body;
  const { body } = await client.post<{ recoveryCodes: string[] }>(path, { code: codeAt(key, now) });

  return { key, ...body };
}
