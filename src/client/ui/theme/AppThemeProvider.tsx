import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import type { Localization } from '@mui/material/locale';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { type ReactNode, useEffect, useState } from 'react';

import { languageInfo } from '@locales/languages';

import { THEME_KEY } from '../deviceKeys';
import { loadForEachLanguage, useLanguage } from '../texts/language';
import { componentStyles } from './componentStyles';

const light = {
  primary: { main: '#3d4ac9' },
  success: { main: '#17703f' },
  warning: { main: '#8a5600' },
  error: { main: '#b9262c' },
  info: { main: '#3d4ac9' },
  background: { default: '#f6f6f8', paper: '#ffffff' },
  text: { primary: '#1b1c22', secondary: '#5b5e6b' },
  divider: '#e3e4e9',
};

const dark = {
  primary: { main: '#9aa5ff', contrastText: '#12132b' },
  success: { main: '#62cf92' },
  warning: { main: '#e8b65a' },
  error: { main: '#ff8f8f', contrastText: '#2b0d0e' },
  info: { main: '#9aa5ff' },
  background: { default: '#111216', paper: '#18191f' },
  text: { primary: '#ececf1', secondary: '#a3a6b4' },
  divider: '#2c2e38',
};

const themeOptions: Parameters<typeof createTheme>[0] = {
  cssVariables: { colorSchemeSelector: 'data' },
  colorSchemes: { light: { palette: light }, dark: { palette: dark } },
  shape: { borderRadius: 6 },
  typography: {
    fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", sans-serif',
    h1: { fontSize: '1.3125rem', fontWeight: 600, lineHeight: 1.3, letterSpacing: '-0.015em' },
    h2: { fontSize: '0.9375rem', fontWeight: 600, lineHeight: 1.4 },
    h3: { fontSize: '0.875rem', fontWeight: 600, lineHeight: 1.4 },
    body1: { fontSize: '0.875rem', lineHeight: 1.5 },
    body2: { fontSize: '0.8125rem', lineHeight: 1.5 },
    caption: { fontSize: '0.75rem', lineHeight: 1.5 },
    button: { fontSize: '0.8125rem', fontWeight: 500, textTransform: 'none' },
  },
  components: componentStyles,
};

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
