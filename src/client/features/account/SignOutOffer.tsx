import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useCallback, useState, type ReactNode } from 'react';

import { useSaga } from '@client/api/useSaga';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import {
  useEndDevicesMutation,
  useListDevicesQuery,
  useListTokensQuery,
  useRevokeTokenMutation,
} from './api';
import { credentialChangeSaga } from './credentialChangeSaga';
import { useText } from './texts';

/** After a change of credentials, offers to end what the old ones gave access to. */
export function SignOutOffer(): ReactNode {
  const t = useText();
  const [isOffered, setIsOffered] = useState(false);
  const [isRevoking, setIsRevoking] = useState(false);
  const hasDevices = useListDevicesQuery().data?.items.some(({ isCurrent }) => !isCurrent);
  const hasTokens = useListTokensQuery().data?.items.some(({ isExpired }) => !isExpired);
  const [endDevices, ending] = useEndDevicesMutation();
  const [revoke, revoking] = useRevokeTokenMutation();

  useSaga({
    credentialChangeSaga: useCallback(() => credentialChangeSaga(setIsOffered), []),
  });

  if (!isOffered || !(hasDevices || hasTokens)) {
    return null;
  }

  return (
    <>
      <Callout tone="info">
        {t('signOutOffer')}
        <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1, mt: 1 }}>
          {hasDevices && (
            <Button size="small" onClick={() => ending.isLoading || endDevices({})}>
              {t('signOutDevices')}
            </Button>
          )}
          {hasTokens && (
            <Button size="small" onClick={() => setIsRevoking(true)}>
              {t('revokeAll')}
            </Button>
          )}
        </Stack>
      </Callout>
      {ending.error && <ErrorCallout error={ending.error} />}
      {isRevoking && (
        <ConfirmDialog
          question={t('revokeAllQuestion')}
          explanation={t('revokeAllAbout')}
          action={t('revoke')}
          isBusy={revoking.isLoading}
          error={revoking.error}
          onConfirm={() => revoke(undefined).then(({ error }) => setIsRevoking(Boolean(error)))}
          onClose={() => setIsRevoking(false)}
        />
      )}
    </>
  );
}
