import * as z from 'zod/mini';

import { expectedVersionSchema, textSchema } from '../http/textInputs';
import { webhookEvents, webhookLimits } from './webhooks';

function isHttpUrl(text: string): boolean {
  const url = /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) && new URL(text);

  return url && url.username === '' && url.password === '';
}

export const newWebhookSchema = z.object({
  url: textSchema(webhookLimits.urlLength).check(
    z.trim(),
    z.refine(isHttpUrl, { params: { code: 'invalid_http_url' } }),
  ),
  events: z
    .array(z.enum(webhookEvents))
    .check(z.refine((events) => events.length > 0, { params: { code: 'required' } })),
});

export type NewWebhook = z.infer<typeof newWebhookSchema>;

export const webhookEditSchema = z.object({
  ...z.partial(newWebhookSchema).shape,
  isPaused: z.optional(z.boolean()),
  expectedVersion: expectedVersionSchema,
});

export type WebhookEdit = z.infer<typeof webhookEditSchema>;
