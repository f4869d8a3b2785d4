import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectSite, selectUser, signedOut } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TextLink } from '@client/ui/buttons/TextLink';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { currentPasswordField } from '@client/ui/forms/credentialFields';
import { flagOf, type FormField, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import { GuestCard } from '@client/ui/pages/GuestCard';
import type { FormValues } from '@contract/forms';

import { checkRetried, passwordSubmitted, selectOnboarding, signInChosen } from './slice';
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

/** The next step after setting a password. Someone may already be signed in on this browser. */
function SignInOffer(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const user = useSelector(selectUser);

  return (
    <>
      <Typography color="textSecondary">
        {user ? t('stillSignedIn', { email: user.email }) : t('doneExplanation')}
      </Typography>
      <Button
        autoFocus
        variant="contained"
        color="primary"
        size="large"
        onClick={() => dispatch(user ? signedOut() : signInChosen())}
      >
        {t(user ? 'signOut' : 'signIn')}
      </Button>
      {user && <TextLink to="/">{t('goHome')}</TextLink>}
    </>
  );
}

/** Asks for the Strapi credentials to link the invited account to. */
function ClaimForm({ email = '' }: { email?: string }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const form = useUnsavedForm('nobody is signed in to own a draft', { identifier: email });
  const onboarding = useSelector(selectOnboarding);
  const { needsSetup } = useSelector(selectSite);

  const sampleData: FormField = {
    name: 'sampleData',
    kind: 'checkbox',
    label: t('sampleData'),
    hint: t('sampleDataHint'),
  };

  const fields: FormField[] = [
    {
      name: 'identifier',
      kind: 'text',
      label: t('identifier'),
      required: true,
      autoComplete: 'username',
      autoFocus: true,
    },
    currentPasswordField({ label: t('password') }),
    ...(needsSetup ? [sampleData] : []),
  ];

  function submit(values: FormValues): void {
    dispatch(
      passwordSubmitted({
        identifier: textOf(values.identifier),
        password: textOf(values.password),
        sampleData: flagOf(values.sampleData),
      }),
    );
  }

  return (
    <Form
      state={form}
      fields={fields}

      error={onboarding.status === 'filling' ? onboarding.failure : undefined}
      onSubmit={submit}
    >
      <SubmitButton isBusy={onboarding.status === 'sending'} size="large" fullWidth>
        {t(needsSetup ? 'setupSubmit' : 'signIn')}
      </SubmitButton>
    </Form>
  );
}
