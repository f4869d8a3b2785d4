import * as z from 'zod/mini';

import type { SmtpOAuthSettings } from '../config/mailSettings';

const TIMEOUT_MS = 15_000;
const RENEW_EARLY_MS = 60_000;

const tokenSchema = z.object({
  access_token: z.string(),
  expires_in: z.prefault(z.coerce.number(), 3600),
  refresh_token: z.optional(z.string()),
});

const errorSchema = z.object({ error: z.string(), error_description: z.optional(z.string()) });

interface Cached {
  token?: Promise<string>;
  expiresAt: number;
  /** Microsoft sends a new one with each access token. */
  refreshToken: string | undefined;
}

const cache = new WeakMap<SmtpOAuthSettings, Cached>();

/** An access token for XOAUTH2, which is renewed shortly before it expires. */
export function accessTokenFor(oauth: SmtpOAuthSettings, now: number): Promise<string> {
  const cached = cache.get(oauth) ?? { expiresAt: 0, refreshToken: oauth.refreshToken };

  if (!cached.token || cached.expiresAt <= now) {
    cached.expiresAt = Infinity;
    cached.token = requestToken(oauth, cached.refreshToken).then((token) => {
      cached.expiresAt = now + token.expires_in * 1000 - RENEW_EARLY_MS;
      cached.refreshToken &&= token.refresh_token ?? cached.refreshToken;

      return token.access_token;
    });
    cached.token.catch(() => forgetAccessToken(oauth));
    cache.set(oauth, cached);
  }

  return cached.token;
}

export function forgetAccessToken(oauth: SmtpOAuthSettings): void {
  delete cache.get(oauth)?.token;
}

async function requestToken(
  { tokenUrl, clientId, clientSecret, scope }: SmtpOAuthSettings,
  refreshToken: string | undefined,
): Promise<z.infer<typeof tokenSchema>> {
  const response = await fetch(tokenUrl, {
    method: 'POST',
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
    body: new URLSearchParams({
      client_id: clientId,
      client_secret: clientSecret,
      grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
      ...(refreshToken && { refresh_token: refreshToken }),
      ...(scope && { scope }),
    }),
  }).catch(() => undefined);
  const body: unknown = await response?.json().catch(() => undefined);
  const token = tokenSchema.safeParse(body).data;

  if (!token) {
    const reason =
      Object.values(errorSchema.safeParse(body).data ?? {}).join(': ') ||
      (response?.status ?? 'no response');

    throw new Error(`SMTP_OAUTH_TOKEN_URL gave no access token (${reason})`);
  }

  return token;
}
