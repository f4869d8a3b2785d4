import Button from '@mui/material/Button';
import InputBase from '@mui/material/InputBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectSite } from '@client/features/site';
import type { UserLink } from '@contract/users';

import { useText } from './texts';

type LinkToCopyProps = UserLink & { purpose: 'invitation' | 'reset' };

export function LinkToCopy({ purpose, user, link }: LinkToCopyProps): ReactNode {
  const t = useText();
  const { canSendMail } = useSelector(selectSite);
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'copyByHand'>();
  const invitation = canSendMail ? 'invitationMailed' : 'invitationNotMailed';

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('copied');
    } catch {
      // A page on plain http has no clipboard.
      input.current?.select();
      setOutcome('copyByHand');
    }
  }

  return (
    <Stack spacing={1.5}>
      <Typography color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
        {t(purpose === 'reset' ? 'resetLinkMade' : invitation, { email: user.email })}
      </Typography>
      <InputBase
        readOnly
        value={link}
        inputRef={input}
        inputProps={{ 'aria-label': t('link') }}
        onFocus={(event) => event.target.select()}
      />
      <Stack direction="row" spacing={1.5} sx={{ alignItems: 'center' }}>
        <Button
          autoFocus
          variant="contained"
          color="primary"
          startIcon={outcome === 'copied' ? <Check /> : <Copy />}
          onClick={copy}
          sx={{ flexShrink: 0 }}
        >
          {t('copyLink')}
        </Button>
        <Typography role="status" variant="body2" color="textSecondary">
          {outcome && t(outcome)}
        </Typography>
      </Stack>
    </Stack>
  );
}
