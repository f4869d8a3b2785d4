import Button from '@mui/material/Button';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { Page } from '@client/ui/pages/Page';

import { useListRolesQuery } from './api';
import { DeleteRoleDialog } from './DeleteRoleDialog';
import { PermissionMatrix, type RoleTask } from './PermissionMatrix';
import { RoleDialog } from './RoleDialog';
import { useText } from './texts';

export default function RolesPage(): ReactNode {
  const t = useText();
  const { data, error, refetch } = useListRolesQuery();
  const [kind, chosenKey] = useChosenKey()?.split(':') ?? [];
  // The role is looked up on each render, so that the form sees another admin's save.
  const [task, setTask] = useState<{ kind: RoleTask['kind']; key?: string } | undefined>(
    kind === 'role' ? { kind: 'edit', key: chosenKey } : undefined,
  );
  const role = data?.items.find(({ key }) => key === task?.key);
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
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {data ? (
        <PermissionMatrix
          roles={data.items}
          onTask={(next) => setTask({ kind: next.kind, key: next.role.key })}
        />
      ) : (
        !error && <Placeholder />
      )}

      {task?.kind === 'edit' && (role || !task.key) && <RoleDialog role={role} onClose={close} />}
      {task?.kind === 'delete' && role && <DeleteRoleDialog role={role} onClose={close} />}
    </Page>
  );
}
