import Button from '@mui/material/Button';
import { FileUp, UserPlus, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { defineRead, useRead } from '@client/api/pages';
import { AbsencesDialog } from '@client/features/absences';
import { useChosenKey } from '@client/features/drafts';
import { rolesRead, useRoleOptions } from '@client/features/roles';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Select } from '@client/ui/forms/inputs/Select';
import { ListView } from '@client/ui/lists/ListView';
import { type ListParams, toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { userStates } from '@contract/users/users';

import { ActionDialog } from './ActionDialog';
import { usersApi } from './api';
import { EditUserDialog } from './EditUserDialog';
import { HandoverDialog } from './Handover';
import { InviteDialog } from './InviteDialog';
import { useText } from './texts';
import type { UserTask } from './UserMenu';
import { UserTable } from './UserTable';

type Task = UserTask | { kind: 'invite' } | { kind: 'draft' | 'absenceDraft'; id: string };

function taskOf(draftKey = ''): Task | undefined {
  const [kind, id = ''] = draftKey.split(':');

  if (kind === 'user' || kind === 'absence') {
    return { kind: kind === 'user' ? 'draft' : 'absenceDraft', id };
  }

  return kind === 'invitation' ? { kind: 'invite' } : undefined;
}

const FILTERS = ['role', 'state'];

const usersRead = defineRead(usersApi.endpoints.listUsers, ({ query }) =>
  toListQuery(query, FILTERS),
);

export const reads = [usersRead, rolesRead];

export default function UsersPage(): ReactNode {
  const t = useText();
  const params = useListParams(FILTERS);
  const result = useRead(usersRead);
  const [openTask, setTask] = useState(taskOf(useChosenKey()));
  const close = (): void => setTask(undefined);

  const actions = (
    <>
      <Button variant="outlined" startIcon={<FileUp />} component={Link} to="/admin/users/import">
        {t('import')}
      </Button>
      <Button
        variant="contained"
        color="primary"
        startIcon={<UserPlus />}
        onClick={() => setTask({ kind: 'invite' })}
      >
        {t('invite')}
      </Button>
    </>
  );

  function renderDialog(task: Task): ReactNode {
    switch (task.kind) {
      case 'invite':
        return <InviteDialog onClose={close} />;
      case 'edit':
        return <EditUserDialog id={task.user.id} listed={task.user} onClose={close} />;
      case 'draft':
        return <EditUserDialog id={task.id} onClose={close} />;
      case 'absences':
        return <AbsencesDialog userId={task.user.id} onClose={close} />;
      case 'absenceDraft':
        return <AbsencesDialog userId={task.id} onClose={close} />;
      case 'handOver':
        return <HandoverDialog user={task.user} onClose={close} />;
      default:
        return <ActionDialog action={task.kind} user={task.user} onClose={close} />;
    }
  }

  return (
    <Page heading={t('heading')} actions={actions}>
      <ListView
        params={params}
        result={result}
        tools={<UserFilters {...params} />}
        empty={<EmptyState icon={Users} title={t('empty')} hint={t('emptyHint')} />}
      >
        {(users) => <UserTable users={users} onTask={setTask} />}
      </ListView>
      {openTask && renderDialog(openTask)}
    </Page>
  );
}

function UserFilters({ query, filter }: ListParams): ReactNode {
  const t = useText();
  const roles = useRoleOptions('all');
  const states = userStates.map((state) => ({ value: state, label: t(state) }));

  return (
    <>
      <Select
        value={query.role ?? ''}
        options={[{ value: '', label: t('anyRole') }, ...roles]}
        attributes={{ 'aria-label': t('role'), style: { maxWidth: 180 } }}
        onChange={(role) => filter({ role })}
      />
      <Select
        value={query.state ?? ''}
        options={[{ value: '', label: t('anyState') }, ...states]}
        attributes={{ 'aria-label': t('state') }}
        onChange={(state) => filter({ state })}
      />
    </>
  );
}
