import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectSite } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { flagOf, textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { FormValues } from '@contract/forms';

import { passwordSubmitted, selectOnboarding } from './slice';
import { useText } from './texts';

/** Asks for the Strapi credentials to link the invited account to. */
export function ClaimForm({ email = '' }: { email?: string }): ReactNode {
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
    {
      name: 'password',
      kind: 'password',
      label: t('password'),
      required: true,
      autoComplete: 'current-password',
    },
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
