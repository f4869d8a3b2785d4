import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { useEffect, useState, type ReactNode } from 'react';

import { languageTags, useLanguage, whenChinese } from '../texts/language';
import { themeOptions } from './theme';

const english = createTheme(themeOptions);
const themes = { en: english, zh: english };

whenChinese(async () => {
  themes.zh = createTheme(themeOptions, (await import('../muiTexts.zh')).zhCN);
});

interface AppThemeProviderProps {
  /** Lets Emotion's style elements past the Content-Security-Policy. */
  nonce?: string;
  children: ReactNode;
}

export function AppThemeProvider({ nonce, children }: AppThemeProviderProps): ReactNode {
  const [cache] = useState(() => createCache({ key: 'cs', nonce }));

  const language = useLanguage();

  useEffect(() => {
    document.documentElement.lang = languageTags[language];
  }, [language]);

  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={themes[language]} modeStorageKey="countersign:theme" noSsr>
        <CssBaseline enableColorScheme />
        {children}
      </ThemeProvider>
    </CacheProvider>
  );
}
