import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { TextLink } from '@client/ui/buttons/TextLink';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { ClaimForm } from './ClaimForm';
import { SignInOffer } from './SignInOffer';
import { checkRetried, selectOnboarding } from './slice';
import { useText } from './texts';

interface LinkCardProps {
  heading: string;
  explanation: string;
  /** The advice for an invalid or expired link, and the page for requesting a new one. */
  whenInvalid: { advice: string; path?: string };
  /** The form, which is shown only once the link is known to work. */
  children: ReactNode;
}

const INVALID_LINK_CODES = ['link_invalid', 'setup_link_invalid'];

export function LinkCard({
  heading,
  explanation,
  whenInvalid,
  children,
}: LinkCardProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const onboarding = useSelector(selectOnboarding);
  const backLink = <TextLink to="/login">{t('backToSignIn')}</TextLink>;

  if (onboarding.status === 'done') {
    return (
      <GuestCard heading={t('doneHeading')}>
        <SignInOffer />
      </GuestCard>
    );
  }

  if (onboarding.status === 'refused' && INVALID_LINK_CODES.includes(onboarding.failure.code)) {
    return (
      <GuestCard heading={t('deadHeading')} explanation={whenInvalid.advice}>
        {whenInvalid.path && <TextLink to={whenInvalid.path}>{t('getNewLink')}</TextLink>}
        {backLink}
      </GuestCard>
    );
  }

  if (onboarding.status === 'refused') {
    return (
      <GuestCard heading={heading}>
        <ErrorCallout error={onboarding.failure} />
        <Button variant="outlined" onClick={() => dispatch(checkRetried())}>
          {t('tryAgain')}
        </Button>
        {backLink}
      </GuestCard>
    );
  }

  if ('holder' in onboarding && onboarding.holder?.isClaim) {
    return (
      <GuestCard heading={t('claimHeading')} explanation={t('claimExplanation')}>
        <ClaimForm email={onboarding.holder.email} />
        <TextLink to="/register">{t('claimRegister')}</TextLink>
      </GuestCard>
    );
  }

  const isChecking = onboarding.status === 'arrived';

  return (
    <GuestCard heading={heading} explanation={isChecking ? t('checking') : explanation}>
      <div aria-busy={isChecking}>{!isChecking && children}</div>
    </GuestCard>
  );
}
