import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import { useRef, type ReactNode } from 'react';

import { Panel } from '../display/Panel';
import { CopyButton } from './CopyButton';

/** A text with a copy button, such as a secret. `children` are extra buttons. */
export function TextToCopy({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  const code = useRef<HTMLElement>(null);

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
        {children}
        <CopyButton text={text} source={code} />
      </Box>
    </Stack>
  );
}
