import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';

import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { Badge } from '@client/ui/display/Badge';
import { Section } from '@client/ui/display/Section';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { useFormats } from '@client/ui/texts/useFormats';

import { accountApi, useEndDevicesMutation, useListDevicesQuery, useListTokensQuery } from './api';
import { LoadedRows, Row } from './Rows';
import { selectIsSignOutOffered } from './slice';
import { useText } from './texts';

export function Devices(): ReactNode {
  const t = useText();
  const formats = useFormats();
  const devices = useListDevicesQuery();
  const [endDevices, { error, isLoading }] = useEndDevicesMutation();

  const endOthers = devices.data?.items.some(({ isCurrent }) => !isCurrent) && (
    <Button onClick={() => isLoading || endDevices({})}>{t('endOthers')}</Button>
  );

  return (
    <Section heading={t('devices')} action={endOthers}>
      {error && <ErrorCallout error={error} />}
      <LoadedRows query={devices}>
        {({ items }) =>
          items.map(({ id, browser, system, address, signedInAt, usedAt, isCurrent }) => (
            <Row
              key={id}
              title={[browser, system].filter(Boolean).join(' · ') || t('unknownDevice')}
              badge={isCurrent && <Badge tone="success">{t('thisDevice')}</Badge>}
              detail={t('deviceFacts', {
                address,
                signedIn: formats.instant(signedInAt),
                used: formats.instant(usedAt),
              })}
            >
              {!isCurrent && (
                <Button onClick={() => isLoading || endDevices({ id })}>{t('end')}</Button>
              )}
            </Row>
          ))
        }
      </LoadedRows>
    </Section>
  );
}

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
