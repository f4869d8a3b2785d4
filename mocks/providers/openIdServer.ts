import { generateKeyPairSync, randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';

import type { Configuration } from 'oidc-provider';

import { choicePage } from './choicePage';
import { CLIENT_ID, CLIENT_SECRET, type FakeProviderOptions } from './fakeProvider';
import { memoryAdapter } from './memoryAdapter';

const HOUR = 3600;

function configure({ redirectUri, people }: FakeProviderOptions): Configuration {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

  return {
    adapter: memoryAdapter,
    clients: [
      {
        client_id: CLIENT_ID,
        client_secret: CLIENT_SECRET,
        redirect_uris: [redirectUri],
        id_token_signed_response_alg: 'ES256',
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    claims: { email: ['email', 'email_verified'], profile: ['name', 'groups'] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: HOUR, Grant: HOUR, IdToken: HOUR, Interaction: HOUR, Session: HOUR },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ ...people[sub], sub }) }),
  };
}

/** oidc-provider, with a list of people in place of a sign-in form. */
export async function openIdServer(setting: FakeProviderOptions): Promise<RequestListener> {
  const { default: Provider } = await import('oidc-provider');
  const provider = new Provider(setting.url, configure(setting));

  provider.use(async (context, next) => {
    const { req, res, path, query } = context;

    // Drops the provider's session, so that each visit can choose a different account.
    req.headers.cookie = req.headers.cookie?.replace(/(^|; )_session[^;]*/g, '');

    if (!path.startsWith('/interaction/')) {
      await next();

      return;
    }

    if (typeof query.as !== 'string') {
      context.body = choicePage(setting.people, '?as=');

      return;
    }

    const grant = new provider.Grant({ accountId: query.as, clientId: CLIENT_ID });

    grant.addOIDCScope('openid email profile');

    const result = Object.hasOwn(setting.people, query.as)
      ? { login: { accountId: query.as }, consent: { grantId: await grant.save() } }
      : { error: 'access_denied' };

    context.redirect(await provider.interactionResult(req, res, result));
  });

  return provider.callback();
}
