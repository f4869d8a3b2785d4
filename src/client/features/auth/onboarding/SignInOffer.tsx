import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectUser, signedOut } from '@client/features/session';
import { TextLink } from '@client/ui/buttons/TextLink';

import { signInChosen } from './slice';
import { useText } from './texts';

/** The next step after setting a password. Someone may already be signed in on this browser. */
export function SignInOffer(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const user = useSelector(selectUser);

  return (
    <>
      <Typography color="textSecondary">
        {user ? t('stillSignedIn', { email: user.email }) : t('doneExplanation')}
      </Typography>
      <Button
        autoFocus
        variant="contained"
        color="primary"
        size="large"
        onClick={() => dispatch(user ? signedOut() : signInChosen())}
      >
        {t(user ? 'signOut' : 'signIn')}
      </Button>
      {user && <TextLink to="/">{t('goHome')}</TextLink>}
    </>
  );
}
