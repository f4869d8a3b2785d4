import Button from '@mui/material/Button';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import { Section } from '@client/ui/display/Section';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { useFormats } from '@client/ui/texts/useFormats';

import { useEndDevicesMutation, useListDevicesQuery } from './api';
import { LoadedRows, Row } from './Rows';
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
