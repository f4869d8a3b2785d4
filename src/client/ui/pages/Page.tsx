import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { UserText } from '../display/UserText';

interface PageProps {
  heading: string;
  subheading?: ReactNode;
  actions?: ReactNode;
  /** For forms, which are hard to read when they are wide. */
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({ heading, subheading, actions, narrow, children }: PageProps): ReactNode {
  return (
    <Stack
      spacing={2.5}
      sx={{
        maxWidth: narrow ? 820 : 1200,
        mx: 'auto',
        px: { xs: 2, md: 4 },
        pt: { xs: 2, md: 4 },
        pb: 12,
      }}
    >
      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'flex-start', gap: 1.5 }}>
        <Box sx={{ flex: '1 1 180px', minWidth: 0 }}>
          <Typography variant="h1" tabIndex={-1} sx={{ overflowWrap: 'anywhere' }}>
            <UserText>{heading}</UserText>
          </Typography>
          {subheading && (
            <Typography component="div" color="textSecondary" sx={{ mt: 0.5 }}>
              {subheading}
            </Typography>
          )}
        </Box>
        {actions && <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>{actions}</Box>}
      </Box>
      {children}
    </Stack>
  );
}
