import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { useText } from '../texts/texts';
import { Page } from './Page';

export function MessagePage({ heading, hint }: { heading: string; hint: string }): ReactNode {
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
