import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { OutboxDialog } from '@client/features/outbox';
import { selectUser, usePermissionTexts } from '@client/features/session';
import type { Role } from '@contract/users/roles';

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

  return (
    <OutboxDialog
      form={roleForm(role, checkboxes)}
      width="sm"
      action={t('save')}
      onClose={onClose}
    />
  );
}
