import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { FailureCallout } from '@client/ui/FailureCallout';
import { GuestCard } from '@client/ui/GuestCard';
import { TextLink } from '@client/ui/TextLink';

import { ClaimForm } from './ClaimForm';
import { checkRetried } from './events';
import { SignInOffer } from './SignInOffer';
import { selectEntry } from './slice';
import { useText } from './texts';

interface LinkCardProps {
  heading: string;
  explanation: string;
  /** What to do about a dead link, and the page on which to get another. */
  whenDead: { advice: string; path?: string };
  /** The form, which is shown only once the link is known to work. */
  children: ReactNode;
}

const DEAD_CODES = ['link_invalid', 'setup_link_invalid'];

export function LinkCard({ heading, explanation, whenDead, children }: LinkCardProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const entry = useSelector(selectEntry);
  const backLink = <TextLink to="/login">{t('backToSignIn')}</TextLink>;

  if (entry.status === 'done') {
    return (
      <GuestCard heading={t('doneHeading')}>
        <SignInOffer />
      </GuestCard>
    );
  }

  if (entry.status === 'refused' && DEAD_CODES.includes(entry.failure.code)) {
    return (
      <GuestCard heading={t('deadHeading')} explanation={whenDead.advice}>
        {whenDead.path && <TextLink to={whenDead.path}>{t('getNewLink')}</TextLink>}
        {backLink}
      </GuestCard>
    );
  }

  if (entry.status === 'refused') {
    return (
      <GuestCard heading={heading}>
        <FailureCallout failure={entry.failure} />
        <Button variant="outlined" onClick={() => dispatch(checkRetried())}>
          {t('tryAgain')}
        </Button>
        {backLink}
      </GuestCard>
    );
  }

  if ('holder' in entry && entry.holder?.isClaim) {
    return (
      <GuestCard heading={t('claimHeading')} explanation={t('claimExplanation')}>
        <ClaimForm email={entry.holder.email} />
        <TextLink to="/register">{t('claimRegister')}</TextLink>
      </GuestCard>
    );
  }

  const isChecking = entry.status === 'arrived';

  return (
    <GuestCard heading={heading} explanation={isChecking ? t('checking') : explanation}>
      <div aria-busy={isChecking}>{!isChecking && children}</div>
    </GuestCard>
  );
}
