import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Redirect, useLocation } from 'react-router-dom';

import { selectSite } from '@client/features/site';
import { flagOf, textOf, type FormField } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import { GuestCard } from '@client/ui/GuestCard';
import type { FormValues } from '@contract/forms';
import { limits } from '@contract/limits';

import { selectIsSigningIn, selectSignInFailure, setupSubmitted } from './slice';
import { useText } from './texts';

export default function SetupPage(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { hash } = useLocation();
  const { needsSetup } = useSelector(selectSite);
  const isSigningIn = useSelector(selectIsSigningIn);
  const failure = useSelector(selectSignInFailure);

  if (!needsSetup && !isSigningIn) {
    return <Redirect to="/login" />;
  }

  const fields: FormField[] = [
    {
      name: 'name',
      kind: 'text',
      label: t('name'),
      required: true,
      autoComplete: 'name',
      autoFocus: true,
    },
    { name: 'email', kind: 'email', label: t('email'), required: true, autoComplete: 'username' },
    {
      name: 'password',
      kind: 'password',
      label: t('password'),
      hint: t('newPasswordHint', { count: limits.minPasswordLength }),
      required: true,
      autoComplete: 'new-password',
    },
    { name: 'sampleData', kind: 'checkbox', label: t('sampleData') },
  ];

  function submit(values: FormValues): void {
    dispatch(
      setupSubmitted({
        token: new URLSearchParams(hash.slice(1)).get('token') ?? '',
        name: textOf(values.name),
        email: textOf(values.email),
        password: textOf(values.password),
        sampleData: flagOf(values.sampleData),
      }),
    );
  }

  return (
    <GuestCard heading={t('setupHeading')} explanation={t('setupExplanation')}>
      <LocalForm fields={fields} failure={failure} onSubmit={submit}>
        <SubmitButton isBusy={isSigningIn} size="large" fullWidth>
          {t('setupSubmit')}
        </SubmitButton>
      </LocalForm>
    </GuestCard>
  );
}
