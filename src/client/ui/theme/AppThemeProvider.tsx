import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import type { Localization } from '@mui/material/locale';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { useEffect, useState, type ReactNode } from 'react';

import { languageInfo } from '@locales/languages';

import { THEME_KEY } from '../deviceKeys';
import { loadForEachLanguage, useLanguage } from '../texts/language';
import { themeOptions } from './theme';

const englishTheme = createTheme(themeOptions);
const themes = loadForEachLanguage('console/mui', (texts: Localization) =>
  createTheme(themeOptions, texts),
);

interface AppThemeProviderProps {
  /** The Content-Security-Policy nonce for Emotion's style elements. */
  nonce?: string;
  children: ReactNode;
}

export function AppThemeProvider({ nonce, children }: AppThemeProviderProps): ReactNode {
  const [cache] = useState(() => createCache({ key: 'cs', nonce }));

  const language = useLanguage();

  useEffect(() => {
    document.documentElement.lang = languageInfo(language).tag;
  }, [language]);

  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={themes.get(language) ?? englishTheme} modeStorageKey={THEME_KEY} noSsr>
        <CssBaseline enableColorScheme />
        {children}
      </ThemeProvider>
    </CacheProvider>
  );
}
