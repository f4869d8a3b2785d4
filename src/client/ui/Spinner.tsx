import LinearProgress from '@mui/material/LinearProgress';
import type { ReactNode } from 'react';

import { useText } from './texts/texts';

/** A bar along the top of the window, which leaves the page usable. */
export function Spinner(): ReactNode {
  const t = useText();

  return (
    <LinearProgress
      aria-label={t('loading')}
      sx={{ position: 'fixed', inset: '0 0 auto', height: 3, borderRadius: 0, zIndex: 2000 }}
    />
  );
}
