import Box from '@mui/material/Box';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { colour, tint } from './componentStyles';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'error';

interface BadgeProps {
  tone: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Badge({ tone, icon: Icon, children }: BadgeProps): ReactNode {
  const name = tone === 'neutral' ? 'text-secondary' : `${tone}-main`;

  return (
    <Box
      component="span"
      sx={{
        display: 'inline-flex',
        alignItems: 'center',
        gap: 0.5,
        px: 1,
        py: '2px',
        borderRadius: 4,
        typography: 'caption',
        fontWeight: 500,
        whiteSpace: 'nowrap',
        verticalAlign: 'middle',
        color: colour(name),
        backgroundColor: tint(name),
      }}
    >
      {Icon && <Icon style={{ width: 13, height: 13 }} />}
      {children}
    </Box>
  );
}
