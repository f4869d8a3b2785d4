import Box from '@mui/material/Box';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Typography from '@mui/material/Typography';
import { LogOut, UserRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Link } from 'react-router-dom';

import { selectHasUnsentDrafts } from '@client/features/drafts';
import { selectIsDeciding } from '@client/features/requests';
import { signedOut } from '@client/features/session';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { UserText } from '@client/ui/display/UserText';
import { pageTitle } from '@client/ui/texts/pageTitles';
import type { User } from '@contract/auth/session';

import { useText } from '../texts';
import { LazySlot } from './Slot';

interface AccountMenuProps {
  user: User;
  anchor: HTMLElement;
  onClose: () => void;
}

export default function AccountMenu({ user, anchor, onClose }: AccountMenuProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const hasUnsentDrafts = useSelector(selectHasUnsentDrafts);
  const isDeciding = useSelector(selectIsDeciding);
  const unsaved = isDeciding ? 'deciding' : hasUnsentDrafts && 'unsent';
  const [askedAbout, setAskedAbout] = useState<'deciding' | 'unsent'>();

  if (askedAbout) {
    return (
      <ConfirmDialog
        question={t(`${askedAbout}Question`)}
        explanation={t(`${askedAbout}Explanation`)}
        action={t('signOut')}
        onConfirm={() => dispatch(signedOut())}
        onClose={onClose}
      />
    );
  }

  return (
    <Menu
      open
      anchorEl={anchor}
      anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}
      transformOrigin={{ vertical: 'top', horizontal: 'right' }}
      transitionDuration={0}
      onClose={onClose}
    >
      <Box component="li" role="presentation" sx={{ minWidth: 200, px: 1.25, py: 1 }}>
        <Typography sx={{ fontWeight: 600 }}>
          <UserText>{user.name}</UserText>
        </Typography>
        <Typography variant="body2" color="textSecondary">
          {user.email}
        </Typography>
      </Box>
      <MenuItem component={Link} to="/account" onClick={onClose}>
        <UserRound />
        {pageTitle('account')}
      </MenuItem>
      <LazySlot name="accountMenuItems" />
      <MenuItem onClick={() => (unsaved ? setAskedAbout(unsaved) : dispatch(signedOut()))}>
        <LogOut />
        {t('signOut')}
      </MenuItem>
    </Menu>
  );
}
