import type { ReactNode } from 'react';

import { useSaga } from '@client/api/useSaga';

import { resetPasswordSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { PasswordForm } from './PasswordForm';
import { useText } from './texts';

export default function ResetPasswordPage(): ReactNode {
  const t = useText();

  useSaga({ resetPasswordSaga });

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
