import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

import { Callout } from '@client/ui/feedback/Callout';
import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/extensions';

const { useText } = defineTexts('console/extensions', english);

export function MissingExtension({ name }: { name: string }): ReactNode {
  const t = useText();
  

  return (
    <Box sx={{ p: 1 }}>
      <Callout tone="warning" button={{ label: t('reload'), onClick: () => location.reload() }}>
        {t('missing', { name })}
      </Callout>
    </Box>
  );
}

export function CrashedPanel({ name, onRetry }: { name: string; onRetry: () => void }): ReactNode {
  const t = useText();
  

  return (
    <Callout tone="warning" button={{ label: t('retry'), onClick: onRetry }}>
      {t('panelCrashed', { name })}
    </Callout>
  );
}
