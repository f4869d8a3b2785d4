import { useState, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import type { FormValues } from '@contract/forms';

import { newPasswordField } from '../passwords';
import { passwordSubmitted } from './events';
import { selectEntry } from './slice';
import { useText } from './texts';

/** A newcomer also gives their name. The address is there for password managers to store. */
export function PasswordForm({ isNewcomer = false }: { isNewcomer?: boolean }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const entry = useSelector(selectEntry);
  const holder = 'holder' in entry ? entry.holder : undefined;
  const [values, setValues] = useState<FormValues>({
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
    // Strapi does not say whose a reset code is.
    ...(holder?.email ? [emailField] : []),
    ...(isNewcomer ? [nameField] : []),
    newPasswordField({
      name: 'password',
      label: t(isNewcomer ? 'password' : 'newPassword'),
      autoFocus: !isNewcomer || Boolean(holder?.name),
      owner: { email: holder?.email, name: textOf(values.name) },
    }),
  ];

  return (
    <Form
      fields={fields}
      values={values}
      failure={entry.status === 'filling' ? entry.failure : undefined}
      onChange={(name, value) => setValues((before) => ({ ...before, [name]: value }))}
      onSubmit={({ name, password }) =>
        dispatch(passwordSubmitted({ name: textOf(name), password: textOf(password) }))
      }
    >
      <SubmitButton isBusy={entry.status === 'sending'} size="large" fullWidth>
        {t(isNewcomer ? 'createAccount' : 'setPassword')}
      </SubmitButton>
    </Form>
  );
}
