import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import { colour, tint } from '../theme/componentStyles';

const icons = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface CalloutProps {
  tone: keyof typeof icons;
  button?: { label: string; onClick: () => unknown; disabled?: boolean };
  /** For anything but one plain button. */
  action?: ReactNode;
  children: ReactNode;
}

export function Callout({ tone, button, action, children }: CalloutProps): ReactNode {
  const Icon = icons[tone];

  return (
    <Box
      role={tone === 'error' ? 'alert' : 'note'}
      sx={{
        display: 'flex',
        alignItems: 'center',
        gap: 1.25,
        px: 1.5,
        py: 1,
        borderRadius: 1,
        typography: 'body2',
        border: `1px solid ${tint(`${tone}-main`, 28)}`,
        backgroundColor: tint(`${tone}-main`, 7),
      }}
    >
      <Icon color={colour(`${tone}-main`)} />
      <Box sx={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>{children}</Box>
      {button && (
        <Button size="small" disabled={button.disabled} onClick={() => button.onClick()}>
          {button.label}
        </Button>
      )}
      {action}
    </Box>
  );
}
