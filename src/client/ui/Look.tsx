import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import { ThemeProvider } from '@mui/material/styles';
import { useState, type ReactNode } from 'react';

import { theme } from './theme';

interface LookProps {
  /** Lets Emotion's style elements past the Content-Security-Policy. */
  nonce?: string;
  children: ReactNode;
}

export function Look({ nonce, children }: LookProps): ReactNode {
  const [cache] = useState(() => createCache({ key: 'cs', nonce }));

  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={theme} modeStorageKey="countersign:theme" noSsr>
        <CssBaseline enableColorScheme />
        {children}
      </ThemeProvider>
    </CacheProvider>
  );
}
