import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { asUserText } from './UserText';

interface SectionProps {
  heading: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Section({ heading, action, children }: SectionProps): ReactNode {
  return (
    <Stack component="section" spacing={1.25} sx={{ minWidth: 0 }}>
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
        <Typography variant="h2">{asUserText(heading)}</Typography>
        {action}
      </Stack>
      {children}
    </Stack>
  );
}
