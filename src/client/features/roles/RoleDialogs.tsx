import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useForm } from '@client/features/outbox';
import { selectUser, usePermissionTexts } from '@client/features/session';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import type { Role } from '@contract/users/roles';

import { useDeleteRoleMutation } from './api';
import { roleForm } from './roleForm';
import { useText } from './texts';
import { usePermissions } from './useRoles';

/** Creates a role if none is given. */
export function RoleDialog({ role, onClose }: { role?: Role; onClose: () => void }): ReactNode {
  const t = useText();
  const textsOf = usePermissionTexts();
  const user = useSelector(selectUser);
  const checkboxes = usePermissions().map((name) => {
    const { label, hint } = textsOf(name);
    const isGrantable = user?.permissions.includes(name);

    return { name, label, hint: isGrantable ? hint : t('notYours'), readOnly: !isGrantable };
  });
  const definition = roleForm(role, checkboxes);
  const form = useForm(definition, onClose);

  return (
    <FormDialog
      {...form}
      title={definition.title}
      width="sm"
      action={t('save')}
      onClose={onClose}
    />
  );
}

export function DeleteRoleDialog({
  role,
  onClose,
}: {
  role: Role;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const [deleteRole, { isLoading, isSuccess, error }] = useDeleteRoleMutation();

  return (
    <ConfirmDialog
      question={t('deleteQuestion', { name: role.name })}
      explanation={t('deleteExplanation')}
      action={t('delete')}
      isBusy={isLoading}
      isDone={isSuccess}
      error={error}
      onConfirm={() => deleteRole(role)}
      onClose={onClose}
    />
  );
}
