import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import { useEndDevicesMutation, useListDevicesQuery, useListTokensQuery, accountApi } from './api';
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
        <MutationDialog
          endpoint={accountApi.endpoints.revokeToken}
          arg={undefined}
          question={t('revokeAllQuestion')}
          explanation={t('revokeAllAbout')}
          action={t('revoke')}
          onClose={() => setIsRevoking(false)}
        />
      )}
    </>
  );
}
