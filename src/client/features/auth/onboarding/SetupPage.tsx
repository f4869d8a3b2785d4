import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Redirect } from 'react-router-dom';

import { selectIsSigningIn, selectSignInError, selectSite } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { flagOf, textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { FormValues } from '@contract/forms';

import { newPasswordField } from '../passwords/newPasswordField';
import { followLinkSaga } from './followLinkSaga';
import { LinkCard } from './LinkCard';
import { passwordSubmitted } from './slice';
import { useText } from './texts';

export const sagas = { setupSaga: followLinkSaga('setup') };

export default function SetupPage(): ReactNode {
  const { needsSetup } = useSelector(selectSite);
  const isSigningIn = useSelector(selectIsSigningIn);

  return needsSetup || isSigningIn ? <SetupCard /> : <Redirect to="/login" />;
}

function SetupCard(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const isSigningIn = useSelector(selectIsSigningIn);
  const error = useSelector(selectSignInError);
  const form = useUnsavedForm('nobody is signed in to own a draft');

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
    newPasswordField({
      name: 'password',
      label: t('password'),
      owner: { name: textOf(form.values.name), email: textOf(form.values.email) },
    }),
    { name: 'sampleData', kind: 'checkbox', label: t('sampleData'), hint: t('sampleDataHint') },
  ];

  function submit({ name, email, password, sampleData }: FormValues): void {
    dispatch(
      passwordSubmitted({
        name: textOf(name),
        email: textOf(email),
        password: textOf(password),
        sampleData: flagOf(sampleData),
      }),
    );
  }

  return (
    <LinkCard
      heading={t('setupHeading')}
      explanation={t('setupExplanation')}
      whenInvalid={{ advice: t('setupDead') }}
    >
      <Form
        fields={fields}
        state={form}
        error={error}

        onSubmit={submit}
      >
        <SubmitButton isBusy={isSigningIn} size="large" fullWidth>
          {t('setupSubmit')}
        </SubmitButton>
      </Form>
    </LinkCard>
  );
}
