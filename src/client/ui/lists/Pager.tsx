import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import type { Page } from '@contract/http/lists';

import { useText } from '../texts/texts';

interface PagerProps {
  page: Page<unknown>;
  onTurn: (cursor: string | null) => void;
}

export function Pager({ page, onTurn }: PagerProps): ReactNode {
  const t = useText();
  const { total, totalIsCapped, previousCursor, nextCursor } = page;

  return (
    <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
      <Typography variant="body2" color="textSecondary" aria-live="polite">
        {t(totalIsCapped ? 'moreResults' : 'results', { count: total })}
      </Typography>

      {(previousCursor ?? nextCursor) && (
        <Stack component="nav" aria-label={t('pages')} direction="row" spacing={1}>
          <Button size="small" disabled={!previousCursor} onClick={() => onTurn(previousCursor)}>
            {t('previous')}
          </Button>
          <Button size="small" disabled={!nextCursor} onClick={() => onTurn(nextCursor)}>
            {t('next')}
          </Button>
        </Stack>
      )}
    </Stack>
  );
}
