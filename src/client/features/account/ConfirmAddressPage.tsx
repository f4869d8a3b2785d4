import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { callWithoutGate } from '@client/api/calls';
import { useSecretCall } from '@client/api/useSecretCall';
import { useThunkDispatch } from '@client/api/useThunkDispatch';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { confirmAddressCall } from './secretCalls';
import { useText } from './texts';

/** Waits for a click, since some mail scanners run a page's scripts. */
export default function ConfirmAddressPage(): ReactNode {
  const t = useText();
  const dispatch = useThunkDispatch();
  const { send, isBusy, error } = useSecretCall(callWithoutGate);
  const [email, setEmail] = useState<string>();

  async function confirm(): Promise<void> {
    const token = dispatch((_dispatch, _getState, { services }) => services.page.linkToken());
    const { data } = await send(confirmAddressCall(token));

    setEmail(data?.email);
  }

  return (
    <GuestCard heading={t('confirmAddressHeading')}>
      {error && <ErrorCallout error={error} />}
      {email ? (
        <Callout tone="success">{t('addressChanged', { email })}</Callout>
      ) : (
        <SubmitButton isBusy={isBusy} size="large" onClick={() => isBusy || confirm()}>
          {t('confirmAddress')}
        </SubmitButton>
      )}
      <Button component={Link} to="/account" size="large">
        {t('toAccount')}
      </Button>
    </GuestCard>
  );
}
