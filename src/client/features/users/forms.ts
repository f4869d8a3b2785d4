import { noticeRaised } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import { personField } from '@client/features/requests';
import { type ChoiceOption, type FormField, listOf, textOf } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import type { FormValues } from '@contract/forms';
import type { UserEdit } from '@contract/users/userInputs';
import {
  type ChangedUser,
  changedUserSchema,
  type ManagedUser,
  type UserLink,
  userLinkSchema,
  type Workload,
  workloadSchema,
} from '@contract/users/users';

import { pathOf, withStuck } from './api';
import { text } from './texts';

/** `roles` are those that the admin may grant. */
function basicFields(roles: ChoiceOption[]): Record<'name' | 'email' | 'role', FormField> {
  return {
    name: { name: 'name', kind: 'text', label: text('name'), required: true, autoFocus: true },
    email: { name: 'email', kind: 'email', label: text('email'), required: true },
    role: { name: 'role', kind: 'choice', label: text('role'), required: true, options: roles },
  };
}

export function inviteForm(roles: ChoiceOption[]): FormDefinition<UserLink> {
  return {
    key: 'invitation',
    title: text('invite'),
    values: { role: roles.some(({ value }) => value === 'requester') ? 'requester' : '' },
    fields: Object.values(basicFields(roles)),
    submit: ({ name, email, role }) => ({
      method: 'POST',
      path: '/api/users',
      body: { name, email, role },
      schema: userLinkSchema,
      event: 'users/invited',
      invalidates: ['Users'],
    }),
  };
}

export function userForm(
  user: ManagedUser,
  roles: ChoiceOption[],
  groups: ChoiceOption[],
): FormDefinition<ChangedUser> {
  const { id, name, email, username, role, state, managerId, groupIds } = user;
  const basic = basicFields(roles);

  return {
    key: `user:${id}`,
    title: text('editUser', { name }),
    values: { name, email, username: username ?? '', role, managerId: managerId ?? '', groupIds },
    version: user.version,
    fields: [
      basic.name,
      { ...basic.email, hint: state === 'invited' ? text('inviteeHint') : undefined },
      { name: 'username', kind: 'text', label: text('username'), hint: text('usernameHint') },
      basic.role,
      personField({ name: 'managerId', label: text('manager') }),
      ...(groups.length > 0
        ? [choicesField({ name: 'groupIds', label: text('groups'), options: groups })]
        : []),
    ],
    submit: (values, { version }) => ({
      method: 'PATCH',
      path: pathOf(id),
      body: { ...editOf(user, values), expectedVersion: version },
      schema: changedUserSchema,
      event: 'users/edited',
      invalidates: ['Users'],
      onSent: (saved) => [noticeRaised(withStuck(text('saved', { name: saved.user.name }), saved))],
    }),
  };
}

/** Only changed fields are sent, since changing some needs a confirmation. */
function editOf(user: ManagedUser, values: FormValues): UserEdit {
  const typed = {
    name: textOf(values.name),
    email: textOf(values.email),
    username: textOf(values.username).trim() || null,
    role: textOf(values.role),
    managerId: textOf(values.managerId) || null,
    groupIds: listOf(values.groupIds).toSorted(),
  };

  return Object.fromEntries(
    Object.entries(typed).filter(
      ([field, value]) =>
        JSON.stringify(value) !== JSON.stringify(user[field as keyof typeof typed]),
    ),
  );
}

export function handoverForm(userId: string): FormDefinition<Workload> {
  return {
    key: `handover:${userId}`,
    title: text('handOver'),
    unsavedReason: 'it has one choice, and no text',
    fields: [
      personField({
        name: 'successorId',
        label: text('successor'),
        hint: text('successorHint'),
        required: true,
      }),
    ],
    submit: ({ successorId }) => ({
      method: 'POST',
      path: `${pathOf(userId)}/handover`,
      body: { successorId },
      schema: workloadSchema,
      event: 'users/handedOver',
      invalidates: ['Requests', 'Users'],
    }),
  };
}
