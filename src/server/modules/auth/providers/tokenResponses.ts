import type { CustomFetch } from 'openid-client';
import * as z from 'zod/mini';

const errorSchema = z.object({
  error: z.union([z.string(), z.object({ message: z.string() })]),
  error_description: z.optional(z.string()),
});

async function readJson(response: Response): Promise<unknown> {
  return response
    .clone()
    .json()
    .catch(() => undefined);
}

/** GitHub sends its error with a 200, and Facebook nests it. The library would lose the reason. */
export function readingTokenErrors(send: CustomFetch): CustomFetch {
  return async (url, options) => {
    const response = await send(url, options);
    const { error, error_description: description = '' } =
      errorSchema.safeParse(await readJson(response)).data ?? {};

    if (typeof error === 'object' || (error !== undefined && response.ok)) {
      throw new Error(typeof error === 'object' ? error.message : `${error} ${description}`.trim());
    }

    return response;
  };
}

/** Plain OAuth 2 has no issuer or keys to check an ID token against, so one is ignored. */
export function withoutIdToken(send: CustomFetch): CustomFetch {
  return async (url, options) => {
    const response = await send(url, options);
    const body = options.method === 'POST' && response.ok && (await readJson(response));

    return body && typeof body === 'object'
      ? Response.json({ ...body, id_token: undefined })
      : response;
  };
}
