import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { noticeRaised } from '@client/features/loading';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import type { Role } from '@contract/users/roles';

import { useDeleteRoleMutation } from './api';
import { useText } from './texts';

export function DeleteRoleDialog({
  role,
  onClose,
}: {
  role: Role;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const [deleteRole, { isLoading, error }] = useDeleteRoleMutation();
  const { key, name } = role;

  async function confirm(): Promise<void> {
    const result = await deleteRole(key);

    if (!result.error) {
      onClose();
      dispatch(noticeRaised(t('deleted', { name })));
    }
  }

  return (
    <ConfirmDialog
      question={t('deleteQuestion', { name })}
      explanation={t('deleteExplanation')}
      action={t('delete')}
      isBusy={isLoading}
      error={error}
      onConfirm={confirm}
      onClose={onClose}
    />
  );
}
