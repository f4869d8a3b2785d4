import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Typography from '@mui/material/Typography';
import { Ban, Check, Clock, Ellipsis, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';

import { useRoleName } from '@client/features/roles';
import { selectUserId } from '@client/features/session';
import { IconAction } from '@client/ui/buttons/IconAction';
import { Badge, type Tone } from '@client/ui/display/Badge';
import { UserText } from '@client/ui/display/UserText';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import type { ManagedUser, UserState } from '@contract/users/users';

import type { UserAction } from './api';
import { useText } from './texts';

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

export interface UserTask {
  kind: 'edit' | 'absences' | 'handOver' | UserAction;
  user: ManagedUser;
}

interface UserMenuProps {
  user: ManagedUser;
  onTask: (task: UserTask) => void;
}

function actionsFor({ state, hasSecondFactor, hasPasskey }: ManagedUser): UserAction[] {
  switch (state) {
    case 'invited':
      return ['reinvite', 'deactivate'];
    case 'deactivated':
      return ['reactivate'];
    case 'active':
      return hasSecondFactor || hasPasskey
        ? ['resetLink', 'resetSecondFactor', 'endSessions', 'deactivate']
        : ['resetLink', 'endSessions', 'deactivate'];
  }
}

function UserMenu({ user, onTask }: UserMenuProps): ReactNode {
  const t = useText();
  const [anchor, setAnchor] = useState<HTMLElement>();

  // Users manage their own password, second factor and sessions on the account page.
  const isSelf = useSelector(selectUserId) === user.id;
  const kinds: UserTask['kind'][] = isSelf
    ? ['edit']
    : ['edit', user.state === 'deactivated' ? 'handOver' : 'absences', ...actionsFor(user)];

  function choose(kind: UserTask['kind']): void {
    setAnchor(undefined);
    onTask({ kind, user });
  }

  return (
    <>
      <IconAction
        icon={Ellipsis}
        label={t('actionsFor', { name: user.name })}
        aria-haspopup="menu"
        aria-expanded={anchor !== undefined}
        onClick={(event) => setAnchor(event.currentTarget)}
      />
      {anchor && (
        <Menu
          open
          anchorEl={anchor}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}
          transformOrigin={{ vertical: 'top', horizontal: 'right' }}
          transitionDuration={0}
          onClose={() => setAnchor(undefined)}
        >
          {kinds.map((kind) => (
            <MenuItem key={kind} onClick={() => choose(kind)}>
              {t(kind)}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
