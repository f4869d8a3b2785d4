import type { ReactNode } from 'react';

import { followLinkSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { PasswordForm } from './PasswordForm';
import { useText } from './texts';

export const sagas = { invitationSaga: followLinkSaga('invitation') };

export default function InvitationPage(): ReactNode {
  const t = useText();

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
