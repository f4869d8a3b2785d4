import Stack from '@mui/material/Stack';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { Callout } from '@client/ui/Callout';
import { GuestCard } from '@client/ui/GuestCard';
import { TextLink } from '@client/ui/TextLink';

import { SignInForm } from './SignInForm';
import { selectSite } from './site';
import { useText } from './texts';

export function SignInCard({ otherWays }: { otherWays: ReactNode }): ReactNode {
  const t = useText();
  const { needsSetup, canRegister } = useSelector(selectSite);

  return (
    <GuestCard heading={t('signInHeading')}>
      {needsSetup && <Callout tone="info">{t('needsSetup')}</Callout>}
      <SignInForm />
      <Stack direction="row" sx={{ flexWrap: 'wrap', justifyContent: 'space-between', gap: 1 }}>
        <TextLink to="/forgot-password">{t('forgotPassword')}</TextLink>
        {canRegister && <TextLink to="/register">{t('register')}</TextLink>}
      </Stack>
      {otherWays}
    </GuestCard>
  );
}
