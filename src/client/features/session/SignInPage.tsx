import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectSite } from '@client/features/site';
import { Callout } from '@client/ui/Callout';
import { GuestCard } from '@client/ui/GuestCard';

import { SignInForm } from './SignInForm';
import { useText } from './texts';

export default function SignInPage(): ReactNode {
  const t = useText();
  const { needsSetup } = useSelector(selectSite);

  return (
    <GuestCard heading={t('signInHeading')}>
      {needsSetup && <Callout tone="info">{t('needsSetup')}</Callout>}
      <SignInForm />
    </GuestCard>
  );
}
