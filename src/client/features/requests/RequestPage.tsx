import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';

import { FailurePage } from '@client/ui/FailurePage';
import { Placeholder } from '@client/ui/lists/Placeholder';
import { Page } from '@client/ui/Page';

import { useGetRequestQuery } from './detail/api';
import { RequestActions } from './detail/RequestActions';
import { RequestBody } from './detail/RequestBody';
import { RequestSummaryLine } from './detail/RequestSummaryLine';

export default function RequestPage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const { currentData: request, error, refetch } = useGetRequestQuery(id);

  if (!request) {
    return error ? <FailurePage failure={error} onRetry={refetch} /> : <Placeholder />;
  }

  return (
    <Page
      heading={request.title}
      subheading={<RequestSummaryLine request={request} />}
      actions={<RequestActions request={request} />}
      narrow
    >
      <RequestBody request={request} />
    </Page>
  );
}
