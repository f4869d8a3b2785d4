import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useSaga } from '@client/api/useSaga';
import { selectSite } from '@client/features/site';
import { GuestCard } from '@client/ui/GuestCard';
import { TextLink } from '@client/ui/TextLink';

import { AddressForm } from './AddressForm';
import { registerSaga } from './requestLinkSaga';
import { useText } from './texts';

export default function RegisterPage(): ReactNode {
  const t = useText();
  const { canRegister } = useSelector(selectSite);

  useSaga(registerSaga);

  return (
    <GuestCard
      heading={t('registerHeading')}
      explanation={t(canRegister ? 'registerExplanation' : 'registerClosed')}
    >
      {canRegister && <AddressForm mailed="registerMailed" />}
      <TextLink to="/login">{t('backToSignIn')}</TextLink>
    </GuestCard>
  );
}
