import Typography from '@mui/material/Typography';
import { Ban, Check, Clock, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { useRoleName } from '@client/features/roles';
import { Badge, type Tone } from '@client/ui/display/Badge';
import { UserText } from '@client/ui/display/UserText';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import type { ManagedUser, UserState } from '@contract/users/users';

import { useText } from './texts';
import { UserMenu, type UserTask } from './UserMenu';

const statusStyles: Record<UserState, { tone: Tone; icon: LucideIcon }> = {
  active: { tone: 'success', icon: Check },
  invited: { tone: 'info', icon: Clock },
  deactivated: { tone: 'neutral', icon: Ban },
};

interface UserTableProps {
  users: ManagedUser[];
  onTask: (task: UserTask) => void;
}

export function UserTable({ users, onTask }: UserTableProps): ReactNode {
  const t = useText();
  const nameOfRole = useRoleName();

  const manager: Column<ManagedUser> = {
    id: 'manager',
    header: t('manager'),
    isMinor: true,
    cell: ({ managerName }) => managerName,
  };

  const columns: Column<ManagedUser>[] = [
    { id: 'name', header: t('name'), isMain: true, cell: (user) => <Identity {...user} /> },
    ...(users.some(({ managerName }) => managerName) ? [manager] : []),
    { id: 'username', header: t('username'), isMinor: true, cell: ({ username }) => username },
    {
      id: 'secondFactor',
      header: t('secondFactor'),
      isMinor: true,
      cell: ({ hasSecondFactor, hasPasskey }) =>
        hasSecondFactor ? t('on') : t(hasPasskey ? 'passkey' : 'off'),
    },
    { id: 'role', header: t('role'), cell: ({ role }) => nameOfRole(role) },
    {
      id: 'state',
      header: t('state'),
      cell: ({ state }) => <Badge {...statusStyles[state]}>{t(state)}</Badge>,
    },
    {
      id: 'actions',
      header: <VisuallyHidden>{t('actions')}</VisuallyHidden>,
      align: 'right',
      cell: (user) => user.isManageable && <UserMenu user={user} onTask={onTask} />,
    },
  ];

  return <DataTable label={t('heading')} columns={columns} rows={users} />;
}

function Identity({ name, email }: ManagedUser): ReactNode {
  return (
    <>
      <Typography variant="inherit" sx={{ fontWeight: 500 }}>
        <UserText>{name}</UserText>
      </Typography>
      <Typography variant="caption" component="div" color="textSecondary">
        {email}
      </Typography>
    </>
  );
}
