import * as z from 'zod/mini';

import { newPasswordField } from '@client/features/auth';
import { noticeRaised } from '@client/features/loading';
import type { FormDefinition, Write } from '@client/features/outbox';
import { accountChanged, userUpdated, withStrapi } from '@client/features/session';
import { currentPasswordField } from '@client/ui/forms/credentialFields';
import { type FormField, listOf, textOf } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import { createdTokenSchema } from '@contract/auth/account';
import { type Passkey, passkeySchema } from '@contract/auth/passkeys';
import { type User, userSchema } from '@contract/auth/session';

import { text } from './texts';

export const NEW_TOKEN_KEY = 'new-token';

const LIFETIMES_IN_DAYS = [7, 30, 90, 365];

function nameField(label: string): FormField {
  return { name: 'name', kind: 'text', label, required: true, autoFocus: true };
}

export function nameForm(name: string): FormDefinition<User> {
  return {
    key: 'account-name',
    title: text('changeName'),
    values: { name },
    version: name,
    fields: [nameField(text('yourName'))],
    submit: (values, { version }) => ({
      method: 'PATCH',
      path: '/api/account',
      body: { name: textOf(values.name), expectedName: String(version) },
      schema: userSchema,
      event: 'account/renamed',
      onSent: (user: User) => [userUpdated(user)],
      onFailed: [accountChanged()],
    }),
  };
}

/** Its response is the address that the link was mailed to. */
export function addressForm(): FormDefinition<string> {
  return {
    key: 'account-address',
    title: text('changeAddress'),
    fields: [
      { name: 'email', kind: 'email', label: text('newAddress'), required: true, autoFocus: true },
    ],
    submit(values) {
      const email = textOf(values.email).trim().toLowerCase();

      return {
        method: 'POST',
        path: '/api/account/email',
        body: { email },
        schema: z.pipe(
          z.undefined(),
          z.transform(() => email),
        ),
        event: 'account/addressRequested',
      };
    },
  };
}

export function passwordForm(
  user: User,
  { hasPassword, isInStrapi }: { hasPassword: boolean; isInStrapi: boolean },
): FormDefinition<undefined> {
  const current = currentPasswordField({
    name: 'currentPassword',
    label: text('currentPassword'),
    autoFocus: true,
  });
  const next = newPasswordField({ name: 'newPassword', label: text('newPassword'), owner: user });

  return {
    key: 'account-password',
    title: text(hasPassword ? 'changePassword' : 'setPassword'),
    unsavedReason: 'it has only secrets',
    fields: hasPassword ? [current, next] : [next],
    submit: ({ currentPassword, newPassword }): Write<undefined> => ({
      method: 'PUT',
      path: '/api/account/password',
      body: { currentPassword, newPassword },
      schema: z.undefined(),
      event: 'account/passwordChanged',
      invalidates: ['Account'],
      onSent: () => [noticeRaised(text('passwordChanged'))],
      ...(isInStrapi && {
        deliver: () =>
          withStrapi(({ changePassword }) =>
            changePassword(user, textOf(currentPassword), textOf(newPassword)),
          ),
      }),
    }),
  };
}

export function passkeyNameForm({
  id,
  name,
}: Pick<Passkey, 'id' | 'name'>): FormDefinition<Passkey> {
  return {
    key: `passkey-name:${id}`,
    title: text('renamePasskey'),
    values: { name },
    version: name,
    fields: [nameField(text('name'))],
    submit: (values, { version }) => ({
      method: 'PATCH',
      path: `/api/account/passkeys/${id}`,
      body: { name: textOf(values.name), expectedName: String(version) },
      schema: passkeySchema,
      event: 'account/passkeyRenamed',
      invalidates: ['Account'],
    }),
  };
}

/** Without `permissions` to choose from, the token has whichever its owner has at the time. */
export function tokenForm(
  permissions: { value: string; label: string }[] | undefined,
  lifetimesInDays = LIFETIMES_IN_DAYS,
): FormDefinition<z.infer<typeof createdTokenSchema>> {
  const lifetime: FormField = {
    name: 'expiresInDays',
    kind: 'choice',
    label: text('lifetime'),
    required: true,
    options: lifetimesInDays.map((count) => ({
      value: String(count),
      label: text('days', { count }),
    })),
  };
  const scope = choicesField({
    name: 'permissions',
    label: text('permissions'),
    hint: text('permissionsHint'),
    options: permissions,
  });

  return {
    key: NEW_TOKEN_KEY,
    title: text('newToken'),
    values: { expiresInDays: '30', permissions: permissions?.map(({ value }) => value) ?? [] },
    fields: [nameField(text('name')), lifetime, ...(permissions ? [scope] : [])],
    submit: (values) => ({
      method: 'POST',
      path: '/api/account/tokens',
      body: {
        name: values.name,
        expiresInDays: Number(values.expiresInDays),
        permissions: permissions && listOf(values.permissions),
      },
      schema: createdTokenSchema,
      event: 'account/tokenCreated',
      invalidates: ['Account'],
    }),
  };
}
