import * as z from 'zod/mini';

import { requestContentSchema } from '../requests/requestDetail';
import { requestStatuses } from '../requests/requests';
import { personSchema } from '../users/people';
import { TEST_EVENT, webhookEvents } from './webhooks';

export const requestPayloadSchema = z.object({
  type: z.enum(webhookEvents),
  /** When it happened, which a retry does not change. */
  timestamp: z.iso.datetime(),
  data: z.object({
    /** As the event left it. */
    request: z.object({
      id: z.string(),
      number: z.number(),
      reference: z.nullable(z.string()),
      type: z.string(),
      status: z.enum(requestStatuses),
      version: z.number(),
      ...z.omit(requestContentSchema, { files: true }).shape,
      author: z.object({ ...personSchema.shape, email: z.string() }),
      url: z.string(),
    }),
    /** Null for an escalation, which nobody causes. */
    actor: z.nullable(personSchema),
    comment: z.nullable(z.string()),
  }),
});

export const testPayloadSchema = z.object({
  type: z.literal(TEST_EVENT),
  timestamp: z.iso.datetime(),
  data: z.object({ actor: personSchema }),
});

export type WebhookPayload =
  z.infer<typeof requestPayloadSchema> | z.infer<typeof testPayloadSchema>;
