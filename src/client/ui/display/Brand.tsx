import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

export function Brand(): ReactNode {
  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <svg viewBox="0 0 32 32" width="24" height="24" aria-hidden>
        <rect width="32" height="32" rx="8" fill="#3d4ac9" />
        <path
          d="M9 14.5l4.5 4.5L23 9M9 24h14"
          fill="none"
          stroke="#fff"
          strokeWidth="2.6"
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
      <Typography variant="h2" component="span">
        Countersign
      </Typography>
    </Stack>
  );
}
