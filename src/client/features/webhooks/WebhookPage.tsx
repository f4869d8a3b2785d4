import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { type ReactNode, useState } from 'react';

import { defineRead, useRead } from '@client/api/pages';
import { reveal } from '@client/api/secrets';
import { useChosenKey } from '@client/features/drafts';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { FactList } from '@client/ui/display/FactList';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { Page } from '@client/ui/pages/Page';
import { type Webhook, webhookLimits } from '@contract/webhooks/webhooks';

import { deliveriesRead, leaveOnceDeleted, webhooksApi } from './api';
import { Deliveries } from './Deliveries';
import { useText } from './texts';
import { WebhookBadge } from './WebhookBadge';
import { SecretDialog, WebhookDialog } from './WebhookDialog';
import { draftKeyOf } from './webhookForm';

const dialogs = { edit: WebhookDialog, rotate: RotateDialog, delete: DeleteDialog };

const webhookRead = defineRead(webhooksApi.endpoints.getWebhook, ({ params }) => params.id ?? '');

export const reads = [webhookRead, deliveriesRead];

export const sagas = { leaveOnceDeleted };

export default function WebhookPage(): ReactNode {
  const t = useText();
  const { currentData: webhook, error, refetch } = useRead(webhookRead);

  if (!webhook || error?.code === 'not_found') {
    return (
      <Page heading={t('webhook')}>
        {error ? <ErrorCallout error={error} onRetry={refetch} /> : <Placeholder />}
      </Page>
    );
  }

  const { id, url, events, status } = webhook;
  const { host } = new URL(url);

  return (
    <Page heading={host}>
      {status !== 'active' && (
        <Callout tone={status === 'paused' ? 'info' : 'warning'}>
          {t(`${status}About`, { host, days: webhookLimits.deliveryDays })}
        </Callout>
      )}
      <FactList
        facts={[
          { id: 'status', label: t('status'), text: <WebhookBadge {...webhook} /> },
          { id: 'url', label: t('url'), text: <UserText>{url}</UserText> },
          { id: 'events', label: t('events'), text: events.map((event) => t(event)).join(' · ') },
        ]}
      />
      <WebhookActions webhook={webhook} />
      <Deliveries id={id} />
    </Page>
  );
}

interface DialogProps {
  webhook: Webhook;
  onClose: () => void;
}

function WebhookActions({ webhook }: { webhook: Webhook }): ReactNode {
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

  return (
    <MutationDialog
      endpoint={webhooksApi.endpoints.deleteWebhook}
      arg={webhook.id}
      question={t('deleteQuestion')}
      explanation={t('deleteAbout')}
      action={t('delete')}
      onClose={onClose}
    />
  );
}
