import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { useGroupOptions } from '@client/features/groups';
import { noticeRaised } from '@client/features/loading';
import { personField } from '@client/features/requests';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { choicesField } from '@client/ui/forms/choicesField';
import { listOf, textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';
import type { UserEdit } from '@contract/users/userInputs';
import type { ManagedUser } from '@contract/users/users';

import { useEditUserMutation, useGetUserQuery } from './api';
import { useText } from './texts';
import { useUserFields } from './useUserFields';

interface EditUserDialogProps {
  user: ManagedUser;
  onClose: () => void;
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

/** Reads the user by id, since the list's row may be outdated or on another page. */
export function EditUserDialog({
  id,
  listed,
  onClose,
}: {
  id: string;
  listed?: ManagedUser;
  onClose: () => void;
}): ReactNode {
  const { data: user = listed, error } = useGetUserQuery(id);
  const t = useText();

  if (user) {
    return <UserForm user={user} onClose={onClose} />;
  }

  return (
    error && (
      <TitledDialog title={t('heading')} onClose={onClose}>
        <ErrorCallout error={error} />
      </TitledDialog>
    )
  );
}

function UserForm({ user, onClose }: EditUserDialogProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const fields = useUserFields();
  const [editUser, { isLoading, error }] = useEditUserMutation();
  const { id, name, email, username, role, state, managerId, groupIds } = user;
  const groups = useGroupOptions();
  const draft = useDraft(`user:${id}`, {
    title: t('editUser', { name }),
    values: { name, email, username: username ?? '', role, managerId: managerId ?? '', groupIds },
    version: user.version,
  });
  const emailField = { ...fields.email, hint: state === 'invited' ? t('inviteeHint') : undefined };

  async function submit(values: FormValues): Promise<boolean> {
    const { data } = await editUser({
      id,
      ...editOf(user, values),
      expectedVersion: String(draft.version),
    });

    if (data) {
      const count = data.stuckRequests;
      const saved = t('saved', { name: data.user.name });

      onClose();
      dispatch(noticeRaised(count > 0 ? `${saved} ${t('nowStuck', { count })}` : saved));
    }

    return data !== undefined;
  }

  return (
    <FormDialog
      title={t('editUser', { name })}
      state={draft}
      fields={[
        fields.name,
        emailField,
        fields.username,
        fields.role,
        personField({ name: 'managerId', label: t('manager') }),
        ...(groups.length > 0
          ? [choicesField({ name: 'groupIds', label: t('groups'), options: groups })]
          : []),
      ]}
      error={error}
      onSubmit={submit}
      action={t('save')}
      isBusy={isLoading}
      onClose={onClose}
    />
  );
}
