import Button from '@mui/material/Button';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { QueryView } from '@client/ui/feedback/QueryView';
import { Page } from '@client/ui/pages/Page';

import { rolesRead, useListRolesQuery, rolesApi } from './api';
import { PermissionMatrix, type RoleTask } from './PermissionMatrix';
import { RoleDialog } from './RoleDialogs';
import { useText } from './texts';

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

  const addButton = (
    <Button
      variant="contained"
      color="primary"
      startIcon={<Plus />}
      onClick={() => setTask({ kind: 'edit' })}
    >
      {t('newRole')}
    </Button>
  );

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
