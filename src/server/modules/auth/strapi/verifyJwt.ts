import * as z from 'zod/mini';

import { HttpError } from '@server/platform/errors/HttpError';

import type { StrapiSettings } from './settings';

const TIMEOUT_MS = 5000;

const profileSchema = z.object({
  /** Unlike `id`, it is never reused when Strapi's database is recreated. */
  documentId: z.string(),
  email: z.string(),
  username: z.string(),
  confirmed: z.nullish(z.boolean()),
  /** Strapi leaves it out unless the role may read roles. */
  role: z.nullish(z.object({ type: z.string() })),
});

const strapiErrorSchema = z.object({
  error: z.object({ status: z.number(), message: z.string() }),
});

const claimsSchema = z.object({ exp: z.optional(z.number()) });

export type StrapiUser = z.infer<typeof profileSchema>;

/** Returns the JWT's user, unless it is forged or expired, or the user is blocked or deleted. */
export async function verifyJwt(
  { url }: StrapiSettings,
  jwt: string,
): Promise<StrapiUser | undefined> {
  try {
    const response = await fetch(`${url}/api/users/me?populate=role`, {
      headers: { authorization: `Bearer ${jwt}` },
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const text = await response.text();

    const body: unknown = JSON.parse(text);

    // A proxy's own 401 or 403 is an outage, and says nothing about the user.
    return [401, 403].includes(response.status) && strapiErrorSchema.safeParse(body).success
      ? undefined
      : profileSchema.parse(body);
  } catch {
    throw new HttpError('strapi_unreachable', 'Strapi gave no usable answer.');
  }
}

/** Does not check the signature, so use it only on a JWT that Strapi has accepted. */
export function endOf(jwt: string): number {
  const claims = Buffer.from(jwt.split('.')[1] ?? '', 'base64url').toString();
  const { exp } = claimsSchema.parse(JSON.parse(claims));

  return exp === undefined ? Number.MAX_SAFE_INTEGER : exp * 1000;
}
