import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useSaga } from '@client/api/useSaga';
import { selectSignInFailure } from '@client/features/session';
import { selectSite } from '@client/features/session/site';
import { FailureCallout } from '@client/ui/FailureCallout';
import { GuestCard } from '@client/ui/GuestCard';
import { TextLink } from '@client/ui/TextLink';

import { ProviderButtons } from '../providers';
import { AddressForm } from './AddressForm';
import { registerSaga } from './requestLinkSaga';
import { useText } from './texts';

export default function RegisterPage(): ReactNode {
  const t = useText();
  const { canRegister, strapiUrl } = useSelector(selectSite);
  const failure = useSelector(selectSignInFailure);
  const steps = strapiUrl ? 'strapiRegisterExplanation' : 'registerExplanation';

  useSaga(registerSaga);

  return (
    <GuestCard
      heading={t('registerHeading')}
      explanation={t(canRegister ? steps : 'registerClosed')}
    >
      {canRegister && (
        <AddressForm mailed="registerMailed" makesAccount={strapiUrl !== undefined} />
      )}
      {failure?.code.startsWith('provider_') && <FailureCallout failure={failure} />}
      <ProviderButtons />
      <TextLink to="/login">{t('backToSignIn')}</TextLink>
    </GuestCard>
  );
}
