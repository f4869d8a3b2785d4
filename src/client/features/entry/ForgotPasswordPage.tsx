import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useSaga } from '@client/api/useSaga';
import { selectSite } from '@client/features/site';
import { GuestCard } from '@client/ui/GuestCard';
import { TextLink } from '@client/ui/TextLink';

import { AddressForm } from './AddressForm';
import { forgotPasswordSaga } from './requestLinkSaga';
import { useText } from './texts';

export default function ForgotPasswordPage(): ReactNode {
  const t = useText();
  const { canSendMail } = useSelector(selectSite);

  useSaga(forgotPasswordSaga);

  return (
    <GuestCard
      heading={t('forgotHeading')}
      explanation={t(canSendMail ? 'forgotExplanation' : 'forgotWithoutMail')}
    >
      {canSendMail && <AddressForm mailed="forgotMailed" />}
      <TextLink to="/login">{t('backToSignIn')}</TextLink>
    </GuestCard>
  );
}
