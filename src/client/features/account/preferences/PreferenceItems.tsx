import Box from '@mui/material/Box';
import Divider from '@mui/material/Divider';
import MenuItem from '@mui/material/MenuItem';
import { useColorScheme } from '@mui/material/styles';
import { Check, Languages, Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useLanguage } from '@client/ui/texts/language';
import { languageInfo, languages } from '@locales/languages';

import { languageChosen } from './languageSaga';
import { useText } from './texts';

const themes = [
  { mode: 'system', Icon: Monitor },
  { mode: 'light', Icon: Sun },
  { mode: 'dark', Icon: Moon },
] as const;

/** Render this inside a `Menu`. */
export default function PreferenceItems(): ReactNode {
  const t = useText();
  const { mode: current, setMode } = useColorScheme();
  const dispatch = useDispatch();
  const currentLanguage = useLanguage();
  const otherLanguages = languages.filter((language) => language !== currentLanguage);

  return (
    <>
      <Divider component="li" />
      {themes.map(({ mode, Icon }) => (
        <MenuItem
          key={mode}
          role="menuitemradio"
          aria-checked={mode === current}
          onClick={() => setMode(mode)}
        >
          <Icon />
          <Box sx={{ flex: 1 }}>{t(mode)}</Box>
          {mode === current && <Check />}
        </MenuItem>
      ))}
      {otherLanguages.map((language) => (
        <MenuItem
          key={language}
          lang={languageInfo(language).tag}
          onClick={() => dispatch(languageChosen(language))}
        >
          <Languages />
          {languageInfo(language).name}
        </MenuItem>
      ))}
      <Divider component="li" />
    </>
  );
}
