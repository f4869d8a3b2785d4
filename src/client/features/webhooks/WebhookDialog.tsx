import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useHistory } from 'react-router-dom';

import { useForm } from '@client/features/outbox';
import { TextToCopy } from '@client/ui/buttons/CopyButton';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import type { Webhook } from '@contract/webhooks/webhooks';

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

export function SecretDialog({
  secret,
  onClose,
}: {
  secret: string;
  onClose: () => void;
}): ReactNode {
  const t = useText();

  return (
    <TitledDialog title={t('secret')} onClose={onClose}>
      <Typography color="textSecondary">{t('secretAbout')}</Typography>
      <TextToCopy text={secret}>
        <Button variant="contained" color="primary" onClick={onClose}>
          {t('done')}
        </Button>
      </TextToCopy>
    </TitledDialog>
  );
}
