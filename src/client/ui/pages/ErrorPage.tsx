import type { ReactNode } from 'react';

import { ErrorCallout, type ErrorProps } from '../feedback/ErrorCallout';
import { useText } from '../texts/texts';
import { ForbiddenPage } from './ForbiddenPage';
import { NotFoundPage } from './NotFoundPage';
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
