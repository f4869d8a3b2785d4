import type { ReactNode } from 'react';

import { FailureCallout, type FailureProps } from './FailureCallout';
import { ForbiddenPage } from './ForbiddenPage';
import { NotFoundPage } from './NotFoundPage';
import { Page } from './Page';
import { useText } from './texts/texts';

/** Stands in for a page that has nothing to show. */
export function FailurePage(props: FailureProps): ReactNode {
  const t = useText();

  switch (props.failure.code) {
    case 'not_found':
      return <NotFoundPage />;
    case 'forbidden':
      return <ForbiddenPage />;
    default:
      return (
        <Page heading={t('failureHeading')} narrow>
          <FailureCallout {...props} />
        </Page>
      );
  }
}
