import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { useConfirmAddressMutation } from './api';
import { useText } from './texts';

/** Waits for a click, since some mail scanners run a page's scripts. */
export default function ConfirmAddressPage(): ReactNode {
  const t = useText();
  const [confirm, { data, isLoading, error }] = useConfirmAddressMutation();

  return (
    <GuestCard heading={t('confirmAddressHeading')}>
      {error && <ErrorCallout error={error} />}
      {data ? (
        <Callout tone="success">{t('addressChanged', data)}</Callout>
      ) : (
        <SubmitButton isBusy={isLoading} size="large" onClick={() => isLoading || confirm()}>
          {t('confirmAddress')}
        </SubmitButton>
      )}
      <Button component={Link} to="/account" size="large">
        {t('toAccount')}
      </Button>
    </GuestCard>
  );
}
