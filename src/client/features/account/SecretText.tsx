import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';

import { Panel } from '@client/ui/Panel';

import { useText } from './texts';

/** A secret to take away. `children` are further buttons. */
export function SecretText({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  const t = useText();
  const code = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<'copy' | 'copied' | 'selected'>('copy');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      // There is no clipboard on plain http.
      getSelection()?.selectAllChildren(code.current as HTMLElement);
      setOutcome('selected');
    }
  }

  return (
    <Stack spacing={1.5}>
      <Panel sx={{ p: 1.5, bgcolor: 'action.hover' }}>
        <Box
          component="code"
          ref={code}
          sx={{ fontSize: 13, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
        >
          {text}
        </Box>
      </Panel>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        <Button startIcon={outcome === 'copied' ? <Check /> : <Copy />} onClick={copy}>
          {t(outcome)}
        </Button>
        {children}
      </Box>
    </Stack>
  );
}
