import { styled } from '@mui/material/styles';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { colour, tint } from '../theme/componentStyles';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'error';

interface BadgeProps {
  tone: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

const Pill = styled('span')(({ theme }) => ({
  ...theme.typography.caption,
  display: 'inline-flex',
  alignItems: 'center',
  gap: 4,
  padding: '2px 8px',
  borderRadius: 24,
  fontWeight: 500,
  whiteSpace: 'nowrap',
  verticalAlign: 'middle',
}));

export function Badge({ tone, icon: Icon, children }: BadgeProps): ReactNode {
  const name = tone === 'neutral' ? 'text-secondary' : `${tone}-main`;

  return (
    <Pill style={{ color: colour(name), backgroundColor: tint(name) }}>
      {Icon && <Icon style={{ width: 13, height: 13 }} />}
      {children}
    </Pill>
  );
}
