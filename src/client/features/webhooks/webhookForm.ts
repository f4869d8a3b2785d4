import type { FormDefinition } from '@client/features/outbox';
import { listOf } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import {
  type Webhook,
  webhookEvents,
  webhookSchema,
  webhookWithSecretSchema,
} from '@contract/webhooks/webhooks';

import { PATH, pathOf } from './api';
import { text } from './texts';

export const draftKeyOf = (id = ''): string => `webhook:${id}`;

/** Adds a webhook if none is given. Only then does the response have a secret. */
export function webhookForm(webhook?: Webhook): FormDefinition<Webhook & { secret?: string }> {
  return {
    key: draftKeyOf(webhook?.id),
    title: text(webhook ? 'editTitle' : 'add'),
    values: { url: webhook?.url ?? '', events: webhook?.events ?? ['request.approved'] },
    version: webhook?.version,
    fields: [
      {
        name: 'url',
        kind: 'text',
        label: text('url'),
        hint: text('urlHint'),
        required: true,
        autoFocus: true,
      },
      choicesField({
        name: 'events',
        label: text('events'),
        required: true,
        options: webhookEvents.map((value) => ({ value, label: text(value) })),
      }),
    ],
    submit: ({ url, events }, { version }) => ({
      ...(webhook
        ? { method: 'PATCH', path: pathOf(webhook.id), schema: webhookSchema }
        : { method: 'POST', path: PATH, schema: webhookWithSecretSchema }),
      body: { url, events: listOf(events), expectedVersion: version },
      event: webhook ? 'webhooks/changed' : 'webhooks/added',
      invalidates: ['Webhooks'],
    }),
  };
}
