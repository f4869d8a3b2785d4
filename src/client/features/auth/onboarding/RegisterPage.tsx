import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectSignInError, selectSite } from '@client/features/session';
import { TextLink } from '@client/ui/buttons/TextLink';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { ProviderButtons } from '../providers/ProviderButtons';
import { AddressForm } from './AddressForm';
import { requestLinkSaga } from './requestLinkSaga';
import { useText } from './texts';

export const sagas = { registerSaga: requestLinkSaga('registration') };

export default function RegisterPage(): ReactNode {
  const t = useText();
  const { canRegister, strapiUrl } = useSelector(selectSite);
  const error = useSelector(selectSignInError);
  const steps = strapiUrl ? 'strapiRegisterExplanation' : 'registerExplanation';

  return (
    <GuestCard
      heading={t('registerHeading')}
      explanation={t(canRegister ? steps : 'registerClosed')}
    >
      {canRegister && (
        <AddressForm mailed="registerMailed" makesAccount={strapiUrl !== undefined} />
      )}
      {error?.code.startsWith('provider_') && <ErrorCallout error={error} />}
      <ProviderButtons />
      <TextLink to="/login">{t('backToSignIn')}</TextLink>
    </GuestCard>
  );
}
