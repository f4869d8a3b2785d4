import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectSite } from '@client/features/session';
import { TextLink } from '@client/ui/buttons/TextLink';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { AddressForm } from './AddressForm';
import { requestLinkSaga } from './requestLinkSaga';
import { useText } from './texts';

export const sagas = { forgotPasswordSaga: requestLinkSaga('passwordReset') };

export default function ForgotPasswordPage(): ReactNode {
  const t = useText();
  const { canSendMail, strapiUrl } = useSelector(selectSite);
  const canAsk = canSendMail || strapiUrl !== undefined;

  return (
    <GuestCard
      heading={t('forgotHeading')}
      explanation={t(canAsk ? 'forgotExplanation' : 'forgotWithoutMail')}
    >
      {canAsk && <AddressForm mailed={strapiUrl ? 'strapiForgotMailed' : 'forgotMailed'} />}
      <TextLink to="/login">{t('backToSignIn')}</TextLink>
    </GuestCard>
  );
}
