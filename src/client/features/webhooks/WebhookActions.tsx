import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { type ReactNode, useState } from 'react';
import { useHistory } from 'react-router-dom';

import { useSecretCall } from '@client/api/useSecretCall';
import { useChosenKey } from '@client/features/drafts';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type Webhook, webhookLimits } from '@contract/webhooks/webhooks';

import { rotateSecretCall, webhooksApi } from './api';
import { SecretDialog } from './SecretDialog';
import { useText } from './texts';
import { draftKeyOf, WebhookDialog } from './WebhookDialog';

interface DialogProps {
  webhook: Webhook;
  onClose: () => void;
}

const dialogs = { edit: WebhookDialog, rotate: RotateDialog, delete: DeleteDialog };

export function WebhookActions({ webhook }: { webhook: Webhook }): ReactNode {
  const t = useText();
  const [change, { error }] = webhooksApi.useChangeWebhookMutation();
  const [open, setOpen] = useState<keyof typeof dialogs | undefined>(
    useChosenKey() === draftKeyOf(webhook.id) ? 'edit' : undefined,
  );
  const Dialog = open && dialogs[open];
  const isActive = webhook.status === 'active';

  return (
    <>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        <Button variant="outlined" onClick={() => change({ id: webhook.id, isPaused: isActive })}>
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
  const { send, isBusy, error } = useSecretCall();
  const [secret, setSecret] = useState<string>();

  return secret ? (
    <SecretDialog secret={secret} onClose={onClose} />
  ) : (
    <ConfirmDialog
      question={t('rotateQuestion')}
      explanation={t('rotateAbout', { hours: webhookLimits.formerSecretHours })}
      action={t('rotate')}
      isBusy={isBusy}
      error={error}
      onConfirm={async () => setSecret((await send(rotateSecretCall(webhook.id))).data?.secret)}
      onClose={onClose}
    />
  );
}

function DeleteDialog({ webhook, onClose }: DialogProps): ReactNode {
  const t = useText();
  const history = useHistory();
  const [deleteWebhook, { isLoading, error }] = webhooksApi.useDeleteWebhookMutation();

  return (
    <ConfirmDialog
      question={t('deleteQuestion')}
      explanation={t('deleteAbout')}
      action={t('delete')}
      isBusy={isLoading}
      error={error}
      onConfirm={async () =>
        (await deleteWebhook(webhook.id)).error ?? history.replace('/admin/webhooks')
      }
      onClose={onClose}
    />
  );
}
