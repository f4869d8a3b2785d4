import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';

import { useChosenKey } from '@client/features/drafts';
import { OutboxDialog } from '@client/features/outbox';
import { selectUser, usePermissionTexts } from '@client/features/session';
import { AddButton } from '@client/ui/buttons/AddButton';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { QueryView } from '@client/ui/feedback/QueryView';
import { Page } from '@client/ui/pages/Page';
import type { Role } from '@contract/users/roles';

import { rolesApi, rolesRead, useListRolesQuery } from './api';
import { PermissionMatrix, type RoleTask } from './PermissionMatrix';
import { roleForm } from './roleForm';
import { useText } from './texts';
import { usePermissions } from './useRoles';

export const reads = [rolesRead];

export default function RolesPage(): ReactNode {
  const t = useText();
  const query = useListRolesQuery();
  const [kind, chosenKey] = useChosenKey()?.split(':') ?? [];
  // The role is looked up on each render, so that the form sees another admin's save.
  const [task, setTask] = useState<{ kind: RoleTask['kind']; key?: string } | undefined>(
    kind === 'role' ? { kind: 'edit', key: chosenKey } : undefined,
  );
  const role = query.data?.items.find(({ key }) => key === task?.key);
  const close = (): void => setTask(undefined);

  const addButton = <AddButton onClick={() => setTask({ kind: 'edit' })}>{t('newRole')}</AddButton>;

  return (
    <Page heading={t('heading')} subheading={t('about')} actions={addButton}>
      <QueryView query={query}>
        {({ items }) => (
          <PermissionMatrix
            roles={items}
            onTask={(next) => setTask({ kind: next.kind, key: next.role.key })}
          />
        )}
      </QueryView>

      {task?.kind === 'edit' && (role || !task.key) && <RoleDialog role={role} onClose={close} />}
      {task?.kind === 'delete' && role && (
        <MutationDialog
          endpoint={rolesApi.endpoints.deleteRole}
          arg={role}
          question={t('deleteQuestion', { name: role.name })}
          explanation={t('deleteExplanation')}
          action={t('delete')}
          onClose={close}
        />
      )}
    </Page>
  );
}

/** Creates a role if none is given. */
function RoleDialog({ role, onClose }: { role?: Role; onClose: () => void }): ReactNode {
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
