import { type ClientAuth, ClientSecretBasic, ClientSecretPost } from 'openid-client';
import * as z from 'zod/mini';

import type { Preset, ProviderSettings } from '@contract/auth/providers';

import { type Claims, claimsSchema } from './profiles';

/** What is known once the code has been exchanged. */
export interface Grant {
  /** The claims of the verified ID token. Empty without OpenID Connect. */
  idClaims: Claims;
  fetchUserInfo: () => Promise<Claims>;
  fetchJson: (url: string) => Promise<unknown>;
}

/** How to talk to one provider. */
export interface Dialect {
  /** An issuer speaks OpenID Connect, and its endpoints are discovered. */
  server: { issuer: string } | { authorizationUrl: string; tokenUrl: string };
  scope: string;
  authenticate: (secret: string) => ClientAuth;
  /** Returns the claims under their OpenID Connect names. */
  readClaims: (grant: Grant) => Promise<Claims>;
}

const OPENID_SCOPE = 'openid email profile';

const gitHubAddressesSchema = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

function chosenAuthentication({ sendsSecretInBody }: ProviderSettings): Dialect['authenticate'] {
  return sendsSecretInBody ? ClientSecretPost : ClientSecretBasic;
}

/** HTTP Basic as X documents it, without the form encoding that OAuth adds. */
function plainBasic(secret: string): ClientAuth {
  return (_server, { client_id: id }, _body, headers) => {
    headers.set('authorization', `Basic ${Buffer.from(`${id}:${secret}`).toString('base64')}`);
  };
}

const dialects: Record<Preset, (settings: ProviderSettings) => Dialect> = {
  oidc: (settings) => ({
    server: { issuer: settings.issuer },
    scope: `${OPENID_SCOPE} ${settings.scope}`.trim(),
    authenticate: chosenAuthentication(settings),
    async readClaims({ idClaims, fetchUserInfo }) {
      const claims = { ...idClaims, ...(await fetchUserInfo()) };
      const isOtherAddress = claims.email !== idClaims.email && idClaims.email_verified;

      // The ID token's `email_verified` applies only to its own address.
      return isOtherAddress ? { ...claims, email: idClaims.email } : claims;
    },
  }),

  oauth2: (settings) => ({
    server: { authorizationUrl: settings.authorizationUrl, tokenUrl: settings.tokenUrl },
    scope: settings.scope,
    authenticate: chosenAuthentication(settings),
    async readClaims({ fetchJson }) {
      const user = claimsSchema.parse(await fetchJson(settings.profileUrl));

      return { ...user, sub: user[settings.subjectClaim] };
    },
  }),

  github: () => ({
    server: {
      authorizationUrl: 'https://github.com/login/oauth/authorize',
      tokenUrl: 'https://github.com/login/oauth/access_token',
    },
    scope: 'user:email',
    authenticate: ClientSecretPost,
    // The profile's address may be hidden, and never says whether it is verified.
    async readClaims({ fetchJson }) {
      const user = claimsSchema.parse(await fetchJson('https://api.github.com/user'));
      const all = gitHubAddressesSchema.parse(
        await fetchJson('https://api.github.com/user/emails'),
      );
      const verified = all.filter((each) => each.verified);
      const address = verified.find((each) => each.primary) ?? verified[0] ?? all[0];

      return {
        sub: user.id,
        name: user.name ?? user.login,
        email: address?.email,
        email_verified: address?.verified,
      };
    },
  }),

  google: () => ({
    server: { issuer: 'https://accounts.google.com' },
    scope: OPENID_SCOPE,
    authenticate: ClientSecretPost,
    // An address that Google does not host was checked once, and may have changed hands since.
    async readClaims({ idClaims }) {
      const isHosted = idClaims.hd !== undefined || String(idClaims.email).endsWith('@gmail.com');

      return { ...idClaims, email_verified: isHosted && idClaims.email_verified };
    },
  }),

  facebook: () => ({
    server: {
      authorizationUrl: 'https://www.facebook.com/dialog/oauth',
      tokenUrl: 'https://graph.facebook.com/oauth/access_token',
    },
    scope: 'email',
    authenticate: ClientSecretPost,
    async readClaims({ fetchJson }) {
      const { id, name, email } = claimsSchema.parse(
        await fetchJson('https://graph.facebook.com/me?fields=id,name,email'),
      );

      return { sub: id, name, email };
    },
  }),

  x: () => ({
    server: {
      authorizationUrl: 'https://x.com/i/oauth2/authorize',
      tokenUrl: 'https://api.x.com/2/oauth2/token',
    },
    scope: 'tweet.read users.read users.email',
    authenticate: plainBasic,
    async readClaims({ fetchJson }) {
      const { data } = z
        .object({ data: claimsSchema })
        .parse(await fetchJson('https://api.x.com/2/users/me?user.fields=confirmed_email'));

      return { sub: data.id, name: data.name, email: data.confirmed_email, email_verified: true };
    },
  }),

  entra: ({ tenant }) => ({
    server: { issuer: `https://login.microsoftonline.com/${tenant}/v2.0` },
    scope: OPENID_SCOPE,
    authenticate: ClientSecretPost,
    // `email` is user-editable. Only the optional `xms_edov` claim shows that it is verified.
    readClaims: async ({ idClaims }) => ({ ...idClaims, email_verified: idClaims.xms_edov }),
  }),
};

export function dialectOf(settings: ProviderSettings): Dialect {
  return dialects[settings.preset](settings);
}
