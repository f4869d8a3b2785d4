import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { selectUser, usePermissionTexts } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { flagOf, textOf, type FormField } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';
import type { Role } from '@contract/users/roles';

import { useChangeRoleMutation, useCreateRoleMutation } from './api';
import { useText } from './texts';
import { usePermissions } from './useRoles';

/** Creates a role if none is given. */
export function RoleDialog({ role, onClose }: { role?: Role; onClose: () => void }): ReactNode {
  const t = useText();
  const permissions = usePermissions();
  const textsOf = usePermissionTexts();
  const dispatch = useDispatch();
  const user = useSelector(selectUser);
  const [createRole, creation] = useCreateRoleMutation();
  const [changeRole, change] = useChangeRoleMutation();
  const { isLoading, error } = role ? change : creation;

  const title = role ? t('editRole', { name: role.name }) : t('newRole');
  const draft = useDraft(`role:${role?.key ?? ''}`, {
    title,
    version: role?.version,
    values: {
      name: role?.name ?? '',
      ...Object.fromEntries(role?.permissions.map((each) => [each, true]) ?? []),
    },
  });

  const checkboxes = permissions.map((permission): FormField => {
    const isGrantable = user?.permissions.includes(permission);

    return {
      name: permission,
      kind: 'checkbox',
      label: textsOf(permission).label,
      hint: isGrantable ? textsOf(permission).hint : t('notYours'),
      readOnly: !isGrantable,
      half: true,
    };
  });

  async function submit(values: FormValues): Promise<boolean> {
    const name = textOf(values.name);
    const input = { name, permissions: permissions.filter((each) => flagOf(values[each])) };
    const { data } = await (role
      ? changeRole({ ...input, key: role.key, version: Number(draft.version) })
      : createRole(input));

    if (data) {
      const count = 'stuckRequests' in data ? data.stuckRequests : 0;

      onClose();
      dispatch(noticeRaised(t(count > 0 ? 'savedWithStuck' : 'saved', { name, count })));
    }

    return data !== undefined;
  }

  return (
    <FormDialog
      title={title}
      width="sm"
      state={draft}
      fields={[
        { name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true },
        ...checkboxes,
      ]}
      error={error}
      onSubmit={submit}
      action={t('save')}
      isBusy={isLoading}
      onClose={onClose}
    />
  );
}
