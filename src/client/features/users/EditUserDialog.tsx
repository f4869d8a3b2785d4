import type { ReactNode } from 'react';

import { useGroupOptions } from '@client/features/groups';
import { useForm } from '@client/features/outbox';
import { useRoleOptions } from '@client/features/roles';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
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
  const definition = userForm(user, useRoleOptions('grantable'), useGroupOptions());
  const form = useForm(definition, onClose);

  return <FormDialog {...form} title={definition.title} action={t('save')} onClose={onClose} />;
}
