import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import {
  useEndDevicesMutation,
  useListDevicesQuery,
  useListTokensQuery,
  useRevokeTokenMutation,
} from './api';
import { selectIsSignOutOffered } from './slice';
import { useText } from './texts';

/** After a change of credentials, offers to end what the old ones gave access to. */
export function SignOutOffer(): ReactNode {
  const t = useText();
  const isOffered = useSelector(selectIsSignOutOffered);
  const [isRevoking, setIsRevoking] = useState(false);
  const hasDevices = useListDevicesQuery().data?.items.some(({ isCurrent }) => !isCurrent);
  const hasTokens = useListTokensQuery().data?.items.some(({ isExpired }) => !isExpired);
  const [endDevices, ending] = useEndDevicesMutation();
  const [revoke, revoking] = useRevokeTokenMutation();

  function askToRevoke(): void {
    revoking.reset();
    setIsRevoking(true);
  }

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
            <Button size="small" onClick={askToRevoke}>
              {t('revokeAll')}
            </Button>
          )}
        </Stack>
      </Callout>
      {ending.error && <ErrorCallout error={ending.error} />}
      {isRevoking && !revoking.isSuccess && (
        <ConfirmDialog
          question={t('revokeAllQuestion')}
          explanation={t('revokeAllAbout')}
          action={t('revoke')}
          isBusy={revoking.isLoading}
          error={revoking.error}
          onConfirm={() => revoke(undefined)}
          onClose={() => setIsRevoking(false)}
        />
      )}
    </>
  );
}
