import * as z from 'zod/mini';

import { HttpError } from '@server/platform/errors/HttpError';

const clientDataSchema = z.object({
  challenge: z.string(),
  origin: z.string(),
  // The console is never shown in another site's frame.
  crossOrigin: z.optional(z.literal(false)),
});

/** A 403, because a 401 would say that the caller's session has ended. */
export function passkeyRefused(reason: string): HttpError {
  return new HttpError('passkey_refused', `The passkey was not accepted: ${reason}`);
}

/** What the browser says that it asked for. Nothing in it is verified yet. */
export function readClientData({
  response,
}: {
  response: { clientDataJSON: string };
}): z.infer<typeof clientDataSchema> {
  try {
    const json = Buffer.from(response.clientDataJSON, 'base64url').toString();

    return clientDataSchema.parse(JSON.parse(json));
  } catch {
    throw passkeyRefused('its client data cannot be read.');
  }
}
