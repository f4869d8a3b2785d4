import { type ReactNode, useState } from 'react';
import { useHistory } from 'react-router-dom';

import { useSecretCall } from '@client/api/useSecretCall';
import { useDraft } from '@client/features/drafts';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { choicesField } from '@client/ui/forms/choicesField';
import { type FormField, listOf, textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';
import { type Webhook, webhookEvents, type WebhookWithSecret } from '@contract/webhooks/webhooks';

import { addWebhookCall, webhooksApi } from './api';
import { SecretDialog } from './SecretDialog';
import { useText } from './texts';

export const draftKeyOf = (id = ''): string => `webhook:${id}`;

interface WebhookDialogProps {
  /** Without it, the dialog adds one. */
  webhook?: Webhook;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onClose }: WebhookDialogProps): ReactNode {
  const t = useText();
  const history = useHistory();
  const adding = useSecretCall();
  const [change, changing] = webhooksApi.useChangeWebhookMutation();
  const [added, setAdded] = useState<WebhookWithSecret>();
  const title = t(webhook ? 'editTitle' : 'add');
  const draft = useDraft(draftKeyOf(webhook?.id), {
    title,
    version: webhook?.version,
    values: { url: webhook?.url ?? '', events: webhook?.events ?? ['request.approved'] },
  });

  if (added) {
    return (
      <SecretDialog
        secret={added.secret}
        onClose={() => history.push(`/admin/webhooks/${added.id}`)}
      />
    );
  }

  const fields: FormField[] = [
    {
      name: 'url',
      kind: 'text',
      label: t('url'),
      hint: t('urlHint'),
      required: true,
      autoFocus: true,
    },
    choicesField({
      name: 'events',
      label: t('events'),
      required: true,
      options: webhookEvents.map((value) => ({ value, label: t(value) })),
    }),
  ];

  async function submit({ url, events }: FormValues): Promise<boolean> {
    const values = { url: textOf(url), events: listOf(events) };

    if (!webhook) {
      const { data } = await adding.send(addWebhookCall(values));

      setAdded(data);

      return data !== undefined;
    }

    const { data } = await change({
      ...values,
      id: webhook.id,
      expectedVersion: String(draft.version),
    });

    if (data) {
      onClose();
    }

    return data !== undefined;
  }

  return (
    <FormDialog
      title={title}
      width="sm"
      state={draft}
      fields={fields}
      error={adding.error ?? changing.error}
      onSubmit={submit}
      action={t('save')}
      isBusy={adding.isBusy || changing.isLoading}
      onClose={onClose}
    />
  );
}
