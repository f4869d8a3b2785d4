import type { ReactNode } from 'react';

import { followLinkSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { PasswordForm } from './PasswordForm';
import { useText } from './texts';

export const sagas = { resetPasswordSaga: followLinkSaga('passwordReset') };

export default function ResetPasswordPage(): ReactNode {
  const t = useText();

  return (
    <LinkCard
      heading={t('resetHeading')}
      explanation={t('resetExplanation')}
      whenInvalid={{ advice: t('resetDead'), path: '/forgot-password' }}
    >
      <PasswordForm />
    </LinkCard>
  );
}
