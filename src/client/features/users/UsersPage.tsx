import Button from '@mui/material/Button';
import { FileUp, UserPlus, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router-dom';

import { defineRead, useRead } from '@client/api/pages';
import { AbsencesDialog } from '@client/features/absences';
import { useChosenKey } from '@client/features/drafts';
import { useGroupOptions } from '@client/features/groups';
import { OutboxDialog, useForm } from '@client/features/outbox';
import { rolesRead, useRoleOptions } from '@client/features/roles';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import { Select } from '@client/ui/forms/inputs/Select';
import { ListView } from '@client/ui/lists/ListView';
import { type ListParams, toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { type ManagedUser, userStates } from '@contract/users/users';

import { ActionDialog, HandoverDialog } from './ActionDialog';
import { useGetUserQuery, usersApi } from './api';
import { inviteForm, userForm } from './forms';
import { LinkToCopy } from './LinkToCopy';
import { useText } from './texts';
import { UserTable, type UserTask } from './UserTable';

/** Only the id is known of a user whose draft was picked in the list of drafts. */
type Task = UserTask | { kind: 'invite' } | { kind: 'edit' | 'absences'; user: { id: string } };

function taskOf(draftKey = ''): Task | undefined {
  const [kind, id = ''] = draftKey.split(':');

  if (kind === 'user' || kind === 'absence') {
    return { kind: kind === 'user' ? 'edit' : 'absences', user: { id } };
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
        return <EditUserDialog listed={task.user} onClose={close} />;
      case 'absences':
        return <AbsencesDialog userId={task.user.id} onClose={close} />;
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

interface EditUserDialogProps {
  listed: ManagedUser | { id: string };
  onClose: () => void;
}

/** Reads the user by id, since the list's row may be outdated or on another page. */
function EditUserDialog({ listed, onClose }: EditUserDialogProps): ReactNode {
  const { data, error } = useGetUserQuery(listed.id);
  const user = data ?? ('name' in listed ? listed : undefined);
  const t = useText();

  if (user) {
    return <UserForm user={user} onClose={onClose} />;
  }

  return (
    error && (
      <TitledDialog title={t('heading')} onClose={onClose}>
        <ErrorCallout error={error} />
      </TitledDialog>
    )
  );
}

function UserForm({ user, onClose }: { user: ManagedUser; onClose: () => void }): ReactNode {
  const t = useText();
  const form = userForm(user, useRoleOptions('grantable'), useGroupOptions());

  return <OutboxDialog form={form} action={t('save')} onClose={onClose} />;
}

function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText();
  const form = useForm(inviteForm(useRoleOptions('grantable')));
  const sent = form.response;

  return (
    <TitledDialog
      title={sent ? t('invitationFor', { name: sent.user.name }) : t('invite')}
      onClose={onClose}
    >
      {sent?.link ? (
        <LinkToCopy purpose="invitation" user={sent.user} link={sent.link} />
      ) : (
        <Form {...form}>
          <SubmitButton isBusy={form.isBusy}>{t('sendInvitation')}</SubmitButton>
          <CancelButton onClick={onClose} />
        </Form>
      )}
    </TitledDialog>
  );
}
