import type { ReactNode } from 'react';

import { useSaga } from '@client/api/useSaga';

import { confirmRegistrationSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { PasswordForm } from './PasswordForm';
import { useText } from './texts';

export default function ConfirmRegistrationPage(): ReactNode {
  const t = useText();

  useSaga({ confirmRegistrationSaga });

  return (
    <LinkCard
      heading={t('confirmHeading')}
      explanation={t('confirmExplanation')}
      whenInvalid={{ advice: t('confirmDead'), path: '/register' }}
    >
      <PasswordForm isNewUser />
    </LinkCard>
  );
}
