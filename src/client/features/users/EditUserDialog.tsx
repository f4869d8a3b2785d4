import type { ReactNode } from 'react';

import { useGroupOptions } from '@client/features/groups';
import { OutboxDialog } from '@client/features/outbox';
import { useRoleOptions } from '@client/features/roles';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { ManagedUser } from '@contract/users/users';

import { useGetUserQuery } from './api';
import { userForm } from './forms';
import { useText } from './texts';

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

function UserForm({ user, onClose }: { user: ManagedUser; onClose: () => void }): ReactNode {
  const t = useText();
  const form = userForm(user, useRoleOptions('grantable'), useGroupOptions());

  return <OutboxDialog form={form} action={t('save')} onClose={onClose} />;
}
