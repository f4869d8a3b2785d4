import { type NewProvider, newProviderSchema } from '@contract/auth/providerInputs';
import { providerSettingsSchema } from '@contract/auth/providers';
import { clientSecretAad } from '@server/modules/auth';
import { demoAccounts } from '@server/modules/sampleData';
import type { Context } from '@server/platform/context';

import {
  CLIENT_ID,
  CLIENT_SECRET,
  type FakeProvider,
  type Person,
  startFakeProvider,
} from './fakeProvider';
import { oauthServer } from './oauthServer';

export const sampleSettings = {
  clientId: CLIENT_ID,
  clientSecret: CLIENT_SECRET,
  isTrusted: true,
  newcomerRole: 'requester',
};

export function samplePeople(): Record<string, Person> {
  const accounts = { ...demoAccounts, newcomer: { name: 'Sample Newcomer' } };

  return Object.fromEntries(
    Object.entries(accounts).map(([subject, { name }]) => [
      subject,
      { name, email: `${subject}@example.com`, email_verified: true },
    ]),
  );
}

export async function startSampleOAuth(
  redirectUri: string,
  people: Record<string, Person>,
): Promise<FakeProvider & { settings: NewProvider }> {
  const provider = await startFakeProvider((url) => oauthServer({ url, people, redirectUri }));
  const settings = newProviderSchema.parse({
    ...sampleSettings,
    id: 'sample-oauth',
    name: 'Sample OAuth',
    preset: 'oauth2',
    authorizationUrl: `${provider.url}/authorize`,
    tokenUrl: `${provider.url}/token`,
    profileUrl: `${provider.url}/user`,
    sendsSecretInBody: true,
  });

  return { ...provider, settings };
}

export async function storeSampleProvider(
  { db, secrets, now }: Context,
  sample: NewProvider,
): Promise<void> {
  const { id, name } = sample;
  const settings = JSON.stringify(providerSettingsSchema.parse(sample));
  const clientSecret = secrets.seal(CLIENT_SECRET, clientSecretAad(id));

  await db
    .insertInto('providers')
    .values({ id, name, isEnabled: 1, clientSecret, settings, createdAt: now() })
    .execute();
}
