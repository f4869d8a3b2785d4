import type { ReactNode } from 'react';

import { followLinkSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { PasswordForm } from './PasswordForm';
import { useText } from './texts';

export const sagas = { confirmRegistrationSaga: followLinkSaga('registration') };

export default function ConfirmRegistrationPage(): ReactNode {
  const t = useText();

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
