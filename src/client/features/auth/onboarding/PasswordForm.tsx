import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';

import { newPasswordField } from '../passwords/newPasswordField';
import { passwordSubmitted, selectOnboarding } from './slice';
import { useText } from './texts';

/** A new user also enters their name. The email field is there for password managers. */
export function PasswordForm({ isNewUser = false }: { isNewUser?: boolean }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const onboarding = useSelector(selectOnboarding);
  const holder = 'holder' in onboarding ? onboarding.holder : undefined;
  const form = useUnsavedForm('nobody is signed in to own a draft', {
    email: holder?.email ?? '',
    name: holder?.name ?? '',
  });

  const nameField: FormField = {
    name: 'name',
    kind: 'text',
    label: t('name'),
    required: true,
    autoComplete: 'name',
    autoFocus: !holder?.name,
  };

  const emailField: FormField = {
    name: 'email',
    kind: 'email',
    label: t('email'),
    required: true,
    readOnly: true,
    autoComplete: 'username',
  };

  const fields: FormField[] = [
    // Strapi does not reveal which user a reset code belongs to.
    ...(holder?.email ? [emailField] : []),
    ...(isNewUser ? [nameField] : []),
    newPasswordField({
      name: 'password',
      label: t(isNewUser ? 'password' : 'newPassword'),
      autoFocus: !isNewUser || Boolean(holder?.name),
      owner: { email: holder?.email, name: textOf(form.values.name) },
    }),
  ];

  return (
    <Form
      fields={fields}
      state={form}
      error={onboarding.status === 'filling' ? onboarding.failure : undefined}

      onSubmit={({ name, password }) =>
        dispatch(passwordSubmitted({ name: textOf(name), password: textOf(password) }))
      }
    >
      <SubmitButton isBusy={onboarding.status === 'sending'} size="large" fullWidth>
        {t(isNewUser ? 'createAccount' : 'setPassword')}
      </SubmitButton>
    </Form>
  );
}
