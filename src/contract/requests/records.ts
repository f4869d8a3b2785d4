import * as z from 'zod/mini';

import { languages } from '@locales/languages';

import { timeZoneSchema } from '../http/calendarInputs';

export const recordQuerySchema = z.object({
  /** The default is the caller's own. */
  language: z.optional(z.enum(languages)),
  timeZone: timeZoneSchema,
});

export const signingKeysSchema = z.object({
  /** Oldest first. */
  items: z.array(
    z.object({
      fingerprint: z.string(),
      /** SubjectPublicKeyInfo, in base64. */
      publicKey: z.string(),
      isCurrent: z.boolean(),
      createdAt: z.string(),
    }),
  ),
});
