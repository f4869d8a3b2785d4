import InputBase from '@mui/material/InputBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId, useRef, type ReactNode } from 'react';

import { CopyButton } from '@client/ui/buttons/CopyButton';

import { useText } from './texts';

export function RedirectUri({ uri }: { uri: string }): ReactNode {
  const t = useText();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);

  return (
    <Stack spacing={1}>
      <Typography component="label" htmlFor={id} variant="body2" color="textSecondary">
        {t('redirectUri')}
      </Typography>
      <InputBase id={id} readOnly value={uri} inputRef={input} />
      <CopyButton size="small" text={uri} source={input} />
    </Stack>
  );
}
