import type { ReactNode } from 'react';
import { useHistory } from 'react-router-dom';

import { useForm } from '@client/features/outbox';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import type { Webhook } from '@contract/webhooks/webhooks';

import { SecretDialog } from './SecretDialog';
import { useText } from './texts';
import { webhookForm } from './webhookForm';

interface WebhookDialogProps {
  /** Without it, the dialog adds one. */
  webhook?: Webhook;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onClose }: WebhookDialogProps): ReactNode {
  const t = useText();
  const history = useHistory();
  const definition = webhookForm(webhook);
  const form = useForm(definition, webhook && onClose);
  const { id, secret } = form.response ?? {};

  return secret ? (
    <SecretDialog secret={secret} onClose={() => history.push(`/admin/webhooks/${id}`)} />
  ) : (
    <FormDialog
      {...form}
      title={definition.title}
      width="sm"
      action={t('save')}
      onClose={onClose}
    />
  );
}
