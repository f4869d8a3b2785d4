import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';

import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useNamePage } from '@client/ui/pages/pageName';
import { numberOf } from '@contract/requests/requests';

import { useGetRequestQuery } from './detail/api';
import { PrintStyles } from './detail/PrintStyles';
import { RequestActions } from './detail/RequestActions';
import { RequestBody } from './detail/RequestBody';
import { RequestSummaryLine } from './detail/RequestSummaryLine';

export default function RequestPage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const { currentData: request, error, refetch } = useGetRequestQuery(id);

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
