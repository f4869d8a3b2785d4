import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Languages } from 'lucide-react';
import type { ChangeEvent, ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useLanguage } from '@client/ui/texts/language';
import { languageInfo, languages } from '@locales/languages';

import { languageChosen } from './languageSaga';
import { useText } from './texts';

const corner = { position: 'absolute', top: 12, right: 12 };

/** For the pages that have no account menu: a toggle for two languages, and a list for more. */
export function LanguageButton(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const current = useLanguage();
  const other = languages.find((language) => language !== current);

  if (other && languages.length === 2) {
    return (
      <Button
        variant="text"
        lang={languageInfo(other).tag}
        startIcon={<Languages />}
        onClick={() => dispatch(languageChosen(other))}
        sx={corner}
      >
        {languageInfo(other).name}
      </Button>
    );
  }

  // A native select, as MUI's would exceed the first screen's size budget.
  return (
    <Box
      component="select"
      aria-label={t('language')}
      value={current}
      onChange={({ target }: ChangeEvent<HTMLSelectElement>) =>
        dispatch(languageChosen(target.value))
      }
      sx={{ ...corner, p: 0.75, border: 0, font: 'inherit', bgcolor: 'background.default' }}
    >
      {languages.map((language) => (
        <option key={language} value={language} lang={languageInfo(language).tag}>
          {languageInfo(language).name}
        </option>
      ))}
    </Box>
  );
}
