import { type NewProvider, newProviderSchema } from '@contract/auth/providerInputs';
import { providerSettingsSchema } from '@contract/auth/providers';
import { listProviders, redirectUriOf } from '@server/modules/auth';
import type { Context } from '@server/platform/context';

import { type Person, startFakeProvider } from './fakeProvider';
import { openIdServer } from './openIdServer';
import { samplePeople, sampleSettings, startSampleOAuth, storeSampleProvider } from './sampleOAuth';

export interface SampleProviders {
  openId: NewProvider;
  oauth: NewProvider;
  /** The users of both providers, keyed by subject. Tests may change it. */
  people: Record<string, Person>;
  close: () => Promise<void>;
}

/** Starts both fake providers, and returns their settings. */
export async function startSampleProviders(
  redirectUriFor: (id: string) => string,
): Promise<SampleProviders> {
  const people = samplePeople();

  const openId = await startFakeProvider((url) =>
    openIdServer({ url, people, redirectUri: redirectUriFor('sample-openid') }),
  );
  const oauth = await startSampleOAuth(redirectUriFor('sample-oauth'), people);

  return {
    people,
    openId: newProviderSchema.parse({
      ...sampleSettings,
      id: 'sample-openid',
      name: 'Sample OpenID',
      preset: 'oidc',
      issuer: openId.url,
    }),
    oauth: oauth.settings,
    close: async () => void (await Promise.all([openId.close(), oauth.close()])),
  };
}

/** Adds both providers to a new demo. In an existing one, updates the ports of any that remain. */
export async function offerSampleProviders(
  context: Context,
  { isNew }: { isNew: boolean },
): Promise<SampleProviders> {
  const { db } = context;
  const samples = await startSampleProviders((id) => redirectUriOf(context, id));
  const stored = await listProviders(db);

  for (const sample of [samples.openId, samples.oauth]) {
    const { id, issuer, authorizationUrl, tokenUrl, profileUrl } = sample;
    const known = stored.find((provider) => provider.id === id);
    const current = { ...(known ?? sample), issuer, authorizationUrl, tokenUrl, profileUrl };
    const settings = JSON.stringify(providerSettingsSchema.parse(current));

    if (known) {
      await db.updateTable('providers').set({ settings }).where('id', '=', id).execute();
    } else if (isNew) {
      await storeSampleProvider(context, sample);
    }
  }

  return samples;
}
