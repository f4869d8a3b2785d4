import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { Brand } from '../display/Brand';
import { Panel } from '../display/Panel';

interface GuestCardProps {
  heading: string;
  explanation?: string;
  children: ReactNode;
}

/** The frame of the pages outside the shell. */
export function GuestCard({ heading, explanation, children }: GuestCardProps): ReactNode {
  return (
    <Stack
      component="main"
      spacing={3}
      sx={{
        minHeight: '100dvh',
        alignItems: 'center',
        px: 2,
        py: '14vh',
        bgcolor: 'background.default',
      }}
    >
      <Brand />
      <Panel sx={{ width: '100%', maxWidth: 400, p: 3.5, borderRadius: 2 }}>
        <Stack spacing={2.5}>
          <div>
            <Typography variant="h1" tabIndex={-1}>
              {heading}
            </Typography>
            {explanation && (
              <Typography color="textSecondary" sx={{ mt: 0.5 }}>
                {explanation}
              </Typography>
            )}
          </div>
          {children}
        </Stack>
      </Panel>
    </Stack>
  );
}
