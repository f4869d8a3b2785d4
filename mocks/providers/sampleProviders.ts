import { type NewProvider, newProviderSchema } from '@contract/auth/providerInputs';
import { providerSettingsSchema } from '@contract/auth/providers';
import { listProviders, clientSecretAad, redirectUriOf } from '@server/modules/auth';
import { demoAccounts } from '@server/modules/sampleData';
import type { Context } from '@server/platform/context';

import { CLIENT_ID, CLIENT_SECRET, type Person, startFakeProvider } from './fakeProvider';
import { oauthServer } from './oauthServer';
import { openIdServer } from './openIdServer';

export interface SampleProviders {
  openId: NewProvider;
  oauth: NewProvider;
  /** The users of both providers, keyed by subject. Tests may change it. */
  people: Record<string, Person>;
  close: () => Promise<void>;
}

function samplePeople(): Record<string, Person> {
  const accounts = { ...demoAccounts, newcomer: { name: 'Sample Newcomer' } };

  return Object.fromEntries(
    Object.entries(accounts).map(([subject, { name }]) => [
      subject,
      { name, email: `${subject}@example.com`, email_verified: true },
    ]),
  );
}

/** Starts both fake providers, and returns their settings. */
export async function startSampleProviders(
  redirectUriFor: (id: string) => string,
): Promise<SampleProviders> {
  const people = samplePeople();

  const openId = await startFakeProvider((url) =>
    openIdServer({ url, people, redirectUri: redirectUriFor('sample-openid') }),
  );
  const oauth = await startFakeProvider((url) =>
    oauthServer({ url, people, redirectUri: redirectUriFor('sample-oauth') }),
  );

  const shared = {
    clientId: CLIENT_ID,
    clientSecret: CLIENT_SECRET,
    isTrusted: true,
    newcomerRole: 'requester',
  };

  return {
    people,
    openId: newProviderSchema.parse({
      ...shared,
      id: 'sample-openid',
      name: 'Sample OpenID',
      preset: 'oidc',
      issuer: openId.url,
    }),
    oauth: newProviderSchema.parse({
      ...shared,
      id: 'sample-oauth',
      name: 'Sample OAuth',
      preset: 'oauth2',
      authorizationUrl: `${oauth.url}/authorize`,
      tokenUrl: `${oauth.url}/token`,
      profileUrl: `${oauth.url}/user`,
      sendsSecretInBody: true,
    }),
    close: async () => void (await Promise.all([openId.close(), oauth.close()])),
  };
}

/** Adds both providers to a new demo. In an existing one, updates the ports of any that remain. */
export async function offerSampleProviders(
  context: Context,
  { isNew }: { isNew: boolean },
): Promise<SampleProviders> {
  const { db, secrets } = context;
  const samples = await startSampleProviders((id) => redirectUriOf(context, id));
  const stored = await listProviders(db);

  for (const sample of [samples.openId, samples.oauth]) {
    const { id, name, issuer, authorizationUrl, tokenUrl, profileUrl } = sample;
    const known = stored.find((provider) => provider.id === id);
    const current = { ...(known ?? sample), issuer, authorizationUrl, tokenUrl, profileUrl };
    const settings = JSON.stringify(providerSettingsSchema.parse(current));
    const clientSecret = secrets.seal(CLIENT_SECRET, clientSecretAad(id));

    if (known) {
      await db.updateTable('providers').set({ settings }).where('id', '=', id).execute();
    } else if (isNew) {
      await db
        .insertInto('providers')
        .values({ id, name, isEnabled: 1, clientSecret, settings, createdAt: context.now() })
        .execute();
    }
  }

  return samples;
}
