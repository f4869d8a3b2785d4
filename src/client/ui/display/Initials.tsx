import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

import { tint } from '../theme/componentStyles';

/** Decoration beside a person's name. */
export function Initials({ name }: { name: string }): ReactNode {
  const initials = name
    .split(/\s+/)
    .slice(0, 2)
    .map((word) => /\p{L}/u.exec(word)?.[0]);

  return (
    <Box
      component="span"
      aria-hidden
      sx={{
        display: 'inline-grid',
        placeItems: 'center',
        flexShrink: 0,
        width: 26,
        height: 26,
        borderRadius: '50%',
        fontSize: '0.6875rem',
        fontWeight: 600,
        color: 'primary.main',
        backgroundColor: tint('primary-main', 13),
      }}
    >
      {initials.join('').toUpperCase()}
    </Box>
  );
}
