import Button from '@mui/material/Button';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';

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
  const [task, setTask] = useState<RoleTask | { kind: 'add' }>();
  const close = (): void => setTask(undefined);

  const addButton = (
    <Button
      variant="contained"
      color="primary"
      startIcon={<Plus />}
      onClick={() => setTask({ kind: 'add' })}
    >
      {t('newRole')}
    </Button>
  );

  return (
    <Page heading={t('heading')} subheading={t('about')} actions={addButton}>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {data ? <PermissionMatrix roles={data.items} onTask={setTask} /> : !error && <Placeholder />}

      {task?.kind === 'add' && <RoleDialog onClose={close} />}
      {task?.kind === 'edit' && <RoleDialog role={task.role} onClose={close} />}
      {task?.kind === 'delete' && <DeleteRoleDialog role={task.role} onClose={close} />}
    </Page>
  );
}
