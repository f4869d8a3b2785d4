import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId, useState, type ReactNode } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Provider } from '@contract/auth/providers';

import { useTestProviderMutation, providersApi } from './api';
import { ProviderDialog, RedirectUri } from './ProviderDialog';
import { presetNames, providerDraftKey } from './providerForm';
import { useText } from './texts';

interface ProviderCardProps {
  provider: Provider;
  redirectBase: string;
}

export function ProviderCard({ provider, redirectBase }: ProviderCardProps): ReactNode {
  const { id, name, preset, isEnabled } = provider;
  const t = useText();
  const headingId = useId();
  const [dialog, setDialog] = useState<'edit' | 'delete' | undefined>(
    useChosenKey() === providerDraftKey(id) ? 'edit' : undefined,
  );
  const [test, tested] = useTestProviderMutation();
  const finding = tested.data?.finding;

  function close(): void {
    setDialog(undefined);
    tested.reset();
  }

  return (
    <Panel role="group" aria-labelledby={headingId} sx={{ p: 2 }}>
      <Stack spacing={1.5}>
        <Stack direction="row" sx={{ flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>
          <Stack sx={{ flex: '1 1 200px', minWidth: 0 }}>
            <Typography id={headingId} variant="h2" sx={{ overflowWrap: 'anywhere' }}>
              <UserText>{name}</UserText>{' '}
              <Badge tone={isEnabled ? 'success' : 'neutral'}>{t(isEnabled ? 'on' : 'off')}</Badge>
            </Typography>
            <Typography variant="body2" color="textSecondary">
              {presetNames[preset]}
            </Typography>
          </Stack>
          <Stack direction="row" spacing={1}>
            <Button onClick={() => tested.isLoading || test(id)}>{t('test')}</Button>
            <Button onClick={() => setDialog('edit')}>{t('edit')}</Button>
            <Button onClick={() => setDialog('delete')}>{t('delete')}</Button>
          </Stack>
        </Stack>

        <RedirectUri uri={redirectBase + id} />
        {tested.error && <ErrorCallout error={tested.error} />}
        {finding && <Callout tone={finding === 'ok' ? 'info' : 'error'}>{t(finding)}</Callout>}
      </Stack>

      {dialog === 'edit' && (
        <ProviderDialog
          preset={preset}
          provider={provider}
          redirectBase={redirectBase}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <MutationDialog
          endpoint={providersApi.endpoints.deleteProvider}
          arg={id}
          question={t('deleteQuestion', { name })}
          explanation={t('deleteExplanation')}
          action={t('delete')}
          onClose={close}
        />
      )}
    </Panel>
  );
}
