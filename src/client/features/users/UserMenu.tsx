import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import { Ellipsis } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectUserId } from '@client/features/session';
import { IconAction } from '@client/ui/buttons/IconAction';
import type { ManagedUser } from '@contract/users/users';

import type { UserAction } from './api';
import { useText } from './texts';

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

export function UserMenu({ user, onTask }: UserMenuProps): ReactNode {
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
