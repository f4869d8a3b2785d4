import type { ReactNode } from 'react';

import { useSaga } from '@client/api/useSaga';

import { invitationSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { PasswordForm } from './PasswordForm';
import { useText } from './texts';

export default function InvitationPage(): ReactNode {
  const t = useText();

  useSaga({ invitationSaga });

  return (
    <LinkCard
      heading={t('invitationHeading')}
      explanation={t('invitationExplanation')}
      whenInvalid={{ advice: t('invitationDead') }}
    >
      <PasswordForm isNewUser />
    </LinkCard>
  );
}
