import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { type ReactNode, useState } from 'react';
import { useHistory } from 'react-router-dom';

import { reveal } from '@client/api/secrets';
import { useChosenKey } from '@client/features/drafts';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type Webhook, webhookLimits } from '@contract/webhooks/webhooks';

import { webhooksApi } from './api';
import { useText } from './texts';
import { SecretDialog, WebhookDialog } from './WebhookDialog';
import { draftKeyOf } from './webhookForm';

interface DialogProps {
  webhook: Webhook;
  onClose: () => void;
}

const dialogs = { edit: WebhookDialog, rotate: RotateDialog, delete: DeleteDialog };

export function WebhookActions({ webhook }: { webhook: Webhook }): ReactNode {
  const t = useText();
  const [pause, { error }] = webhooksApi.usePauseWebhookMutation();
  const [open, setOpen] = useState<keyof typeof dialogs | undefined>(
    useChosenKey() === draftKeyOf(webhook.id) ? 'edit' : undefined,
  );
  const Dialog = open && dialogs[open];
  const isActive = webhook.status === 'active';

  return (
    <>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        <Button variant="outlined" onClick={() => pause({ id: webhook.id, isPaused: isActive })}>
          {t(isActive ? 'pause' : 'resume')}
        </Button>
        {(['edit', 'rotate', 'delete'] as const).map((name) => (
          <Button key={name} variant="outlined" onClick={() => setOpen(name)}>
            {t(name)}
          </Button>
        ))}
      </Box>
      {error && <ErrorCallout error={error} />}
      {Dialog && <Dialog webhook={webhook} onClose={() => setOpen(undefined)} />}
    </>
  );
}

function RotateDialog({ webhook, onClose }: DialogProps): ReactNode {
  const t = useText();
  const [rotate, { data, isLoading, error }] = webhooksApi.useRotateSecretMutation();
  const secret = reveal(data)?.secret;

  return secret ? (
    <SecretDialog secret={secret} onClose={onClose} />
  ) : (
    <ConfirmDialog
      question={t('rotateQuestion')}
      explanation={t('rotateAbout', { hours: webhookLimits.formerSecretHours })}
      action={t('rotate')}
      isBusy={isLoading}
      error={error}
      onConfirm={() => rotate(webhook.id)}
      onClose={onClose}
    />
  );
}

function DeleteDialog({ webhook, onClose }: DialogProps): ReactNode {
  const t = useText();
  const [deleteWebhook, { isLoading, error }] = webhooksApi.useDeleteWebhookMutation();
  const history = useHistory();

  // Not by rendering a `Redirect`: the page's own 404 may come first, and unmount this dialog.
  async function confirm(): Promise<void> {
    if (!(await deleteWebhook(webhook.id)).error) {
      history.replace('/admin/webhooks');
    }
  }

  return (
    <ConfirmDialog
      question={t('deleteQuestion')}
      explanation={t('deleteAbout')}
      action={t('delete')}
      isBusy={isLoading}
      error={error}
      onConfirm={confirm}
      onClose={onClose}
    />
  );
}
