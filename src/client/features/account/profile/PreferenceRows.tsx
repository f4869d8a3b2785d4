import Button from '@mui/material/Button';
import { useColorScheme } from '@mui/material/styles';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useLanguage } from '@client/ui/texts/language';
import { languageInfo, languages } from '@locales/languages';

import { languageChosen } from '../preferences/languageSaga';
import { Row } from '../Rows';
import { useText } from '../texts';

const themes = ['system', 'light', 'dark'] as const;

export function PreferenceRows(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const current = useLanguage();
  const { mode, setMode } = useColorScheme();

  return (
    <>
      <Row title={t('language')} detail={t('languageAbout')}>
        {languages.map((language) => (
          <Button
            key={language}
            lang={languageInfo(language).tag}
            aria-pressed={language === current}
            startIcon={language === current && <Check />}
            onClick={() => dispatch(languageChosen(language))}
          >
            {languageInfo(language).name}
          </Button>
        ))}
      </Row>
      <Row title={t('theme')} detail={t('themeAbout')}>
        {themes.map((theme) => (
          <Button
            key={theme}
            aria-pressed={theme === mode}
            startIcon={theme === mode && <Check />}
            onClick={() => setMode(theme)}
          >
            {t(theme)}
          </Button>
        ))}
      </Row>
    </>
  );
}
