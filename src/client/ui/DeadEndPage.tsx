import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { Page } from './Page';
import { useText } from './texts/texts';

export function DeadEndPage({ heading, hint }: { heading: string; hint: string }): ReactNode {
  const t = useText();

  return (
    <Page heading={heading} subheading={hint} narrow>
      <div>
        <Button component={Link} to="/">
          {t('goHome')}
        </Button>
      </div>
    </Page>
  );
}
