import * as client from 'openid-client';

import { dialectOf } from './dialects';
import { type Profile, toProfile } from './profiles';
import { createProviderFetch, assertSecureUrl } from './providerFetch';
import type { ProviderWithSecret } from './providers';
import { readingTokenErrors, withoutIdToken } from './tokenResponses';

/** The values that bind a provider's callback to its authorization request. */
export interface Checks {
  state: string;
  verifier: string;
  nonce: string;
}

export class WrongIssuerError extends Error {}

export async function configure(
  provider: ProviderWithSecret,
  providerFetch = createProviderFetch(),
): Promise<client.Configuration> {
  const { clientId, clientSecret } = provider;
  const { server, authenticate } = dialectOf(provider);

  // The library's https check is off, because `providerFetch` has its own, which allows loopback.
  if ('issuer' in server) {
    const issuer = new URL(server.issuer);
    const discovered = await client.discovery(issuer, clientId, {}, authenticate(clientSecret), {
      [client.customFetch]: readingTokenErrors(providerFetch),
      execute: [client.allowInsecureRequests, client.enableNonRepudiationChecks],
    });

    // The library skips this check for some URLs.
    if (new URL(discovered.serverMetadata().issuer).href !== issuer.href) {
      throw new WrongIssuerError('The discovery document names another issuer.');
    }

    return discovered;
  }

  const metadata: client.ServerMetadata = {
    issuer: new URL(server.authorizationUrl).origin,
    authorization_endpoint: server.authorizationUrl,
    token_endpoint: server.tokenUrl,
  };
  const config = new client.Configuration(metadata, clientId, {}, authenticate(clientSecret));

  config[client.customFetch] = withoutIdToken(readingTokenErrors(providerFetch));
  client.allowInsecureRequests(config);

  return config;
}

export async function authorizationUrl(
  provider: ProviderWithSecret,
  redirectUri: string,
  { state, verifier, nonce }: Checks,
): Promise<string> {
  const { server, scope } = dialectOf(provider);

  const { href } = client.buildAuthorizationUrl(await configure(provider), {
    redirect_uri: redirectUri,
    state,
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(scope && { scope }),
    ...('issuer' in server && { nonce }),
  });

  assertSecureUrl(href);

  return href;
}

/** Exchanges the code and fetches the profile. The provider's tokens are not kept. */
export async function fetchProfile(
  provider: ProviderWithSecret,
  redirectUri: string,
  callbackQuery: URLSearchParams,
  { state, verifier, nonce }: Checks,
): Promise<Profile> {
  const { server, readClaims } = dialectOf(provider);
  const config = await configure(provider);
  const callback = new URL(`${redirectUri}?${callbackQuery}`);

  if (!('issuer' in server)) {
    // There is no issuer to compare `iss` with. A redirect URI per provider prevents mix-up
    // attacks.
    callback.searchParams.delete('iss');
  }

  const tokens = await client.authorizationCodeGrant(config, callback, {
    expectedState: state,
    pkceCodeVerifier: verifier,
    ...('issuer' in server && { expectedNonce: nonce }),
  });
  const idClaims = tokens.claims();

  const claims = await readClaims({
    idClaims: idClaims ?? {},
    fetchUserInfo: async () =>
      idClaims && config.serverMetadata().userinfo_endpoint
        ? client.fetchUserInfo(config, tokens.access_token, idClaims.sub)
        : {},
    fetchJson: (url) => fetchJson(config, tokens.access_token, new URL(url)),
  });

  return toProfile(claims, provider);
}

async function fetchJson(config: client.Configuration, token: string, url: URL): Promise<unknown> {
  const headers = new Headers({ accept: 'application/json' });
  const response = await client.fetchProtectedResource(config, token, url, 'GET', null, headers);

  if (!response.ok) {
    throw new Error(`${url.href} answered with ${response.status}.`);
  }

  return response.json();
}
