import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { ErrorCallout, type ErrorProps } from '../feedback/ErrorCallout';
import { useText } from '../texts/texts';
import { Page } from './Page';

/** Replaces a page whose content could not be loaded. */
export function ErrorPage(props: ErrorProps): ReactNode {
  const t = useText();

  switch (props.error.code) {
    case 'not_found':
      return <NotFoundPage />;
    case 'forbidden':
      return <ForbiddenPage />;
    default:
      return (
        <Page heading={t('failureHeading')} narrow>
          <ErrorCallout {...props} />
        </Page>
      );
  }
}

export function ForbiddenPage(): ReactNode {
  const t = useText();

  return <MessagePage heading={t('forbiddenHeading')} hint={t('forbiddenHint')} />;
}

export function NotFoundPage(): ReactNode {
  const t = useText();

  return <MessagePage heading={t('notFoundHeading')} hint={t('notFoundHint')} />;
}

function MessagePage({ heading, hint }: { heading: string; hint: string }): ReactNode {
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
