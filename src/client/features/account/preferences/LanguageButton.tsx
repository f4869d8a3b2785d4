import Button from '@mui/material/Button';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';

import { useOtherLanguage } from './useOtherLanguage';

/** For the pages that have no account menu. */
export function LanguageButton(): ReactNode {
  const { tag, name, choose } = useOtherLanguage();

  return (
    <Button
      variant="text"
      lang={tag}
      startIcon={<Languages />}
      onClick={choose}
      sx={{ position: 'absolute', top: 12, right: 12 }}
    >
      {name}
    </Button>
  );
}
