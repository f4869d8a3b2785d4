import InputBase from '@mui/material/InputBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useRef, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectSite } from '@client/features/session';
import { CopyButton } from '@client/ui/buttons/CopyButton';
import type { UserLink } from '@contract/users/users';

import { useText } from './texts';

type LinkToCopyProps = UserLink & { purpose: 'invitation' | 'reset' };

export function LinkToCopy({ purpose, user, link }: LinkToCopyProps): ReactNode {
  const t = useText();
  const { canSendMail, invitationDays: count = 7 } = useSelector(selectSite);
  const input = useRef<HTMLInputElement>(null);
  const invitation = canSendMail ? 'invitationMailed' : 'invitationNotMailed';

  return (
    <Stack spacing={1.5}>
      <Typography color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
        {t(purpose === 'reset' ? 'resetLinkMade' : invitation, { email: user.email, count })}
      </Typography>
      <InputBase
        readOnly
        value={link}
        inputRef={input}
        inputProps={{ 'aria-label': t('link') }}
        onFocus={(event) => event.target.select()}
      />
      <CopyButton autoFocus variant="contained" color="primary" text={link} source={input}>
        {t('copyLink')}
      </CopyButton>
    </Stack>
  );
}
