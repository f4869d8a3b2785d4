import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { noticeRaised } from '@client/features/loading';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';
import type { FormValues } from '@contract/forms';
import type { UserEdit } from '@contract/users/userInputs';
import type { ManagedUser } from '@contract/users/users';

import { useEditUserMutation } from './api';
import { useText } from './texts';
import { useUserFields } from './useUserFields';

interface EditUserDialogProps {
  user: ManagedUser;
  onClose: () => void;
}

/** Only changed fields are sent, so that another admin's edits to the others are kept. */
function editOf(user: ManagedUser, values: FormValues): UserEdit {
  const typed = {
    name: textOf(values.name),
    email: textOf(values.email),
    username: textOf(values.username).trim() || null,
    role: textOf(values.role),
  };

  return Object.fromEntries(
    Object.entries(typed).filter(([field, value]) => value !== user[field as keyof UserEdit]),
  );
}

export function EditUserDialog({ user, onClose }: EditUserDialogProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const fields = useUserFields();
  const [editUser, { isLoading, error }] = useEditUserMutation();
  const { id, name, email, username, role, state } = user;
  const emailField = { ...fields.email, hint: state === 'invited' ? t('inviteeHint') : undefined };

  async function submit(values: FormValues): Promise<void> {
    const { data } = await editUser({ id, ...editOf(user, values) });

    if (data) {
      const count = data.stuckRequests;
      const saved = t('saved', { name: data.user.name });

      onClose();
      dispatch(noticeRaised(count > 0 ? `${saved} ${t('nowStuck', { count })}` : saved));
    }
  }

  return (
    <TitledDialog title={t('editUser', { name })} onClose={onClose}>
      <LocalForm
        fields={[fields.name, emailField, fields.username, fields.role]}
        initialValues={{ name, email, username: username ?? '', role }}
        error={error}
        onSubmit={submit}
      >
        <SubmitButton isBusy={isLoading}>{t('save')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </LocalForm>
    </TitledDialog>
  );
}
