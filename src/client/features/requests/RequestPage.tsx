import type { ReactNode } from 'react';

import { useRead } from '@client/api/pages';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useNamePage } from '@client/ui/pages/pageName';
import { numberOf } from '@contract/requests/requests';

import { requestRead } from './detail/api';
import { PrintStyles } from './detail/PrintStyles';
import { RequestActions } from './detail/RequestActions';
import { RequestBody } from './detail/RequestBody';
import { RequestSummaryLine } from './detail/RequestSummaryLine';

export const reads = [requestRead];

export default function RequestPage(): ReactNode {
  const { currentData: request, error, refetch } = useRead(requestRead);

  useNamePage('/requests/:id', request && numberOf(request));

  if (!request) {
    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
  }

  return (
    <Page
      heading={request.title}
      subheading={<RequestSummaryLine request={request} />}
      actions={<RequestActions request={request} />}
      narrow
    >
      <RequestBody request={request} />
      <PrintStyles />
    </Page>
  );
}
