import Stack from '@mui/material/Stack';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { TextLink } from '@client/ui/buttons/TextLink';
import { Callout } from '@client/ui/feedback/Callout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { selectSite } from '../siteSlice';
import { useText } from '../texts';
import { SignInForm } from './SignInForm';

export function SignInCard({ otherMethods }: { otherMethods: ReactNode }): ReactNode {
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
      {otherMethods}
    </GuestCard>
  );
}
