import Button from '@mui/material/Button';
import InputBase from '@mui/material/InputBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Check, Copy } from 'lucide-react';
import { useId, useRef, useState, type ReactNode } from 'react';

import { useText } from './texts';

export function RedirectUri({ uri }: { uri: string }): ReactNode {
  const t = useText();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [copiedUri, setCopiedUri] = useState<string>();
  const isCopied = copiedUri === uri;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(uri);
      setCopiedUri(uri);
    } catch {
      // A page on plain http has no clipboard.
      input.current?.select();
    }
  }

  return (
    <Stack spacing={0.5}>
      <Typography component="label" htmlFor={id} variant="body2" color="textSecondary">
        {t('redirectUri')}
      </Typography>
      <Stack direction="row" spacing={1}>
        <InputBase id={id} readOnly value={uri} inputRef={input} sx={{ flex: 1 }} />
        <Button startIcon={isCopied ? <Check /> : <Copy />} onClick={copy}>
          {t(isCopied ? 'copied' : 'copy')}
        </Button>
      </Stack>
    </Stack>
  );
}
