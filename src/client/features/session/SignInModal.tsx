import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { TextLink } from '@client/ui/buttons/TextLink';

import { SignInForm } from './forms/SignInForm';
import { selectSession, signedOut } from './slice';
import { useText } from './texts';

/** Open exactly while the session is expired. It cannot be dismissed. */
export function SignInModal({ otherMethods }: { otherMethods: ReactNode }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const session = useSelector(selectSession);
  const headingId = useId();

  if (session.status !== 'expired') {
    return null;
  }

  return (
    <Dialog
      open
      fullWidth
      maxWidth="xs"
      aria-labelledby={headingId}
      sx={{ zIndex: 'tooltip' }}
      // The blur is on the backdrop, so that it also covers any other dialog that is open.
      slotProps={{ backdrop: { sx: { backdropFilter: 'blur(14px)' } } }}
    >
      <Stack spacing={2.5} sx={{ p: 3.5 }}>
        <div>
          <Typography id={headingId} variant="h1" component="h2" gutterBottom>
            {t('expiredHeading')}
          </Typography>
          <Typography color="textSecondary">
            {t('expiredExplanation', { name: session.user.name })}
          </Typography>
        </div>

        <SignInForm identifier={session.user.email} />
        <TextLink to="/forgot-password" inNewTab>
          {t('forgotPassword')}
        </TextLink>
        {otherMethods}

        <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
          <Typography variant="caption" color="textSecondary" sx={{ flex: 1 }}>
            {t('expiredSignOutWarning')}
          </Typography>
          <Button onClick={() => dispatch(signedOut())}>{t('signOut')}</Button>
        </Stack>
      </Stack>
    </Dialog>
  );
}
