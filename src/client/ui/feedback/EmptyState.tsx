import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  hint: string;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, hint, action }: EmptyStateProps): ReactNode {
  return (
    <Stack
      spacing={1}
      sx={{ alignItems: 'center', textAlign: 'center', px: 2, py: 6, color: 'text.secondary' }}
    >
      <Icon style={{ width: 24, height: 24 }} strokeWidth={1.5} />
      <Typography color="textPrimary" sx={{ fontWeight: 600 }}>
        {title}
      </Typography>
      <Typography variant="body2">{hint}</Typography>
      {action}
    </Stack>
  );
}
