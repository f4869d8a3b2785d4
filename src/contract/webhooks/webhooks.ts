import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

export const webhookLimits = {
  webhooks: 20,
  urlLength: 2000,
  /** For one attempt, from the name's lookup to the end of the response. */
  timeoutSeconds: 15,
  /** Deliveries are deleted this long after their event. */
  deliveryDays: 30,
  /** How many of a delivery's latest attempts are kept. */
  attempts: 30,
  /** After a rotation, the former secret signs too for this long. */
  formerSecretHours: 24,
} as const;

export const webhookEvents = [
  'request.filed',
  'request.resubmitted',
  'request.signed',
  'request.stepApproved',
  'request.approved',
  'request.rejected',
  'request.returned',
  'request.withdrawn',
  'request.cancelled',
  'request.commented',
  'request.reassigned',
  'request.signerAdded',
  'request.escalated',
] as const;

export type WebhookEvent = (typeof webhookEvents)[number];

export const TEST_EVENT = 'webhook.test';

export const webhookSchema = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(z.enum(webhookEvents)),
  /** An admin makes it `paused`. It becomes `suspended` by itself, when its receiver stays dead. */
  status: z.enum(['active', 'paused', 'suspended']),
  /** Its latest attempt failed. */
  isFailing: z.boolean(),
  lastDeliveredAt: z.nullable(z.string()),
  version: z.string(),
});

export type Webhook = z.infer<typeof webhookSchema>;

export const webhookListSchema = z.object({ items: z.array(webhookSchema) });

export const webhookWithSecretSchema = z.object({ ...webhookSchema.shape, secret: z.string() });

export type WebhookWithSecret = z.infer<typeof webhookWithSecretSchema>;

const attemptSchema = z.object({
  at: z.string(),
  durationMs: z.number(),
  outcome: z.enum(['delivered', 'refused', 'redirected', 'timedOut', 'unreachable', 'blocked']),
  /** The HTTP status, if there was a response. */
  status: z.nullable(z.number()),
  /** The start of an error response's body, or a network error's code. */
  detail: z.string(),
});

export type WebhookAttempt = z.infer<typeof attemptSchema>;

export const deliverySchema = z.object({
  /** Sent as `webhook-id`, the same in every attempt. */
  id: z.string(),
  event: z.enum([...webhookEvents, TEST_EVENT]),
  /** The number and title of its request. Empty for a test. */
  subject: z.string(),
  status: z.enum(['pending', 'delivered', 'failed']),
  /** Oldest first. */
  attempts: z.array(attemptSchema),
  /** Null for a pending one while its webhook is paused. */
  nextAttemptAt: z.nullable(z.string()),
  createdAt: z.string(),
});

export type WebhookDelivery = z.infer<typeof deliverySchema>;

export const deliveryPageSchema = pageSchema(deliverySchema);
