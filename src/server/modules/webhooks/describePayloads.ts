import type { OpenAPIV3_1 } from 'openapi-types';
import * as z from 'zod/mini';

import { requestPayloadSchema, testPayloadSchema } from '@contract/webhooks/payloads';
import { TEST_EVENT, type WebhookEvent, webhookEvents } from '@contract/webhooks/webhooks';

const summaries: Record<WebhookEvent, string> = {
  'request.filed': 'A request was filed',
  'request.resubmitted': 'A request was edited and submitted again',
  'request.signed': 'Someone signed a step that still needs others',
  'request.stepApproved': 'A step was approved, and more follow',
  'request.approved': 'The last step was approved',
  'request.rejected': 'A request was rejected',
  'request.returned': 'A request was returned for changes',
  'request.withdrawn': 'A request was withdrawn by its author',
  'request.cancelled': 'An approved request was cancelled',
  'request.commented': 'Someone commented on a request',
  'request.reassigned': 'A step was reassigned',
  'request.signerAdded': 'A signer was added to a step',
  'request.escalated': 'An overdue step was escalated',
};

const parameters = Object.entries({
  'webhook-id': 'The same in every attempt of one delivery.',
  'webhook-timestamp': 'When this attempt was made, in seconds since the epoch.',
  'webhook-signature': 'Standard Webhooks signatures, separated by spaces.',
}).map(([name, description]) => ({
  name,
  description,
  in: 'header',
  required: true,
  schema: { type: 'string' },
}));

function describe(summary: string, payload: z.ZodMiniType): OpenAPIV3_1.PathItemObject {
  const schema = z.toJSONSchema(payload, { io: 'input' });

  // The package's types for 3.1 reuse those of 3.0, which lack parts of JSON Schema.
  return {
    post: {
      summary,
      parameters,
      requestBody: { required: true, content: { 'application/json': { schema } } },
      responses: {
        '2XX': { description: 'Received.' },
        410: { description: 'Pauses the webhook.' },
        default: { description: 'It is tried again later.' },
      },
    },
  } as OpenAPIV3_1.PathItemObject;
}

/** The `webhooks` of the OpenAPI document. */
export function describePayloads(): Record<string, OpenAPIV3_1.PathItemObject> {
  return {
    ...Object.fromEntries(
      webhookEvents.map((name) => [
        name,
        describe(summaries[name], z.extend(requestPayloadSchema, { type: z.literal(name) })),
      ]),
    ),
    [TEST_EVENT]: describe('An admin sent a test, which is tried once', testPayloadSchema),
  };
}
