import Box from '@mui/material/Box';
import { styled } from '@mui/material/styles';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';
import { Check, Minus, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectUser, usePermissionTexts } from '@client/features/session';
import { IconAction } from '@client/ui/buttons/IconAction';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { colour, hairline } from '@client/ui/theme/componentStyles';
import { mayGrant, type Role } from '@contract/users/roles';

import { useText } from './texts';
import { usePermissions, useRoleName } from './useRoles';

export interface RoleTask {
  kind: 'edit' | 'delete';
  role: Role;
}

interface MatrixProps {
  roles: Role[];
  onTask: (task: RoleTask) => void;
}

/** The permission column stays visible while the roles scroll. */
const Matrix = styled(Table)(({ theme }) => ({
  borderCollapse: 'separate',
  '& th': { color: colour('text-primary'), fontSize: 'inherit' },
  '& thead th': { minWidth: 76, verticalAlign: 'top' },
  '& tr > :first-of-type:not(td)': {
    position: 'sticky',
    left: 0,
    zIndex: 1,
    minWidth: 132,
    borderRight: hairline,
    backgroundColor: colour('background-paper'),
  },
  '& td svg': { verticalAlign: 'middle' },
  '& tbody tr:last-of-type > *': { borderBottom: 0 },

  [theme.breakpoints.down('sm')]: {
    '&& thead th + th': { minWidth: 58, paddingInline: 6, fontSize: 12 },
  },
}));

export function PermissionMatrix({ roles, onTask }: MatrixProps): ReactNode {
  const t = useText();
  const permissions = usePermissions();
  const textsOf = usePermissionTexts();

  return (
    <Panel
      role="region"
      aria-label={t('matrix')}
      tabIndex={0}
      sx={{ position: 'relative', overflowX: 'auto' }}
    >
      <Matrix aria-label={t('matrix')}>
        <TableHead>
          <TableRow>
            <TableCell>{t('permission')}</TableCell>
            {roles.map((role) => (
              <RoleHeader key={role.key} role={role} onTask={onTask} />
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {permissions.map((permission) => (
            <TableRow key={permission}>
              <TableCell component="th" scope="row">
                {textsOf(permission).label}
                <Typography
                  variant="caption"
                  color="textSecondary"
                  sx={{ display: { xs: 'none', md: 'block' } }}
                >
                  {textsOf(permission).hint}
                </Typography>
              </TableCell>
              {roles.map((role) => (
                <Grant key={role.key} isGranted={role.permissions.includes(permission)} />
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Matrix>
    </Panel>
  );
}

function RoleHeader({ role, onTask }: { role: Role } & Pick<MatrixProps, 'onTask'>): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const name = useRoleName()(role.key);
  const isChangeable = !role.isBuiltIn && user && mayGrant(user, role);

  return (
    <TableCell align="center" sx={{ maxWidth: 200, overflowWrap: 'break-word' }}>
      <UserText>{name}</UserText>
      {isChangeable ? (
        <Box sx={{ whiteSpace: 'nowrap' }}>
          <IconAction
            icon={Pencil}
            label={t('editRole', { name })}
            onClick={() => onTask({ kind: 'edit', role })}
          />
          <IconAction
            icon={Trash2}
            label={t('deleteRole', { name })}
            onClick={() => onTask({ kind: 'delete', role })}
          />
        </Box>
      ) : (
        <Typography variant="caption" component="div" color="textSecondary" sx={{ mt: 0.75 }}>
          {t(role.isBuiltIn ? 'builtIn' : 'beyondYours')}
        </Typography>
      )}
    </TableCell>
  );
}

function Grant({ isGranted }: { isGranted: boolean }): ReactNode {
  const t = useText();

  return (
    <TableCell align="center">
      {isGranted ? <Check color={colour('success-main')} /> : <Minus color={colour('divider')} />}
      <VisuallyHidden>{t(isGranted ? 'granted' : 'notGranted')}</VisuallyHidden>
    </TableCell>
  );
}
