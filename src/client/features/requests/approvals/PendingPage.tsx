import Button from '@mui/material/Button';
import { Inbox, PanelRightOpen } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';

import { IconAction } from '@client/ui/buttons/IconAction';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import type { Column } from '@client/ui/lists/DataTable';
import { Page } from '@client/ui/pages/Page';
import type { RequestSummary } from '@contract/requests/requests';

import { RequestList } from '../list/RequestList';
import { listRead, useRequestList } from '../list/useRequestList';
import { typesRead } from '../types/api';
import { BulkBar, SelectBox } from './BulkBar';
import { ReviewPane, useReview } from './ReviewPane';
import { useText } from './texts';
import { useOpenId } from './useOpenId';

const NO_REQUESTS: RequestSummary[] = [];

export const reads = [listRead(() => 'pending'), typesRead];

export default function PendingPage(): ReactNode {
  const t = useText();
  const list = useRequestList('pending');
  const requests = list.result.data?.items ?? NO_REQUESTS;
  const [, open] = useOpenId();
  const [first] = requests;

  // The columns are memoised, so that moving through a review does not render the table again.
  const selectColumn = useMemo(
    (): Column<RequestSummary> => ({
      id: 'select',
      header: <SelectBox label={t('selectAll')} requests={requests} />,
      cell: (request) => (
        <SelectBox label={t('select', { title: request.title })} requests={[request]} />
      ),
    }),
    [requests, t],
  );

  const reviewColumn = useMemo(
    (): Column<RequestSummary> => ({
      id: 'review',
      header: <VisuallyHidden>{t('review')}</VisuallyHidden>,
      align: 'right',
      cell: ({ id, title }) => (
        <IconAction
          icon={PanelRightOpen}
          label={t('reviewOne', { title })}
          onClick={() => open(id)}
          sx={{ m: '-6px' }}
        />
      ),
    }),
    [open, t],
  );

  const start = first && (
    <Button variant="contained" color="primary" onClick={() => open(first.id)}>
      {t('startReview')}
    </Button>
  );

  return (
    <Page heading={t('pending')} subheading={t('pendingExplanation')} actions={start}>
      <RequestList
        label={t('pending')}
        list={list}
        firstColumn={selectColumn}
        lastColumn={reviewColumn}
        empty={
          <EmptyState icon={Inbox} title={t('nothingPending')} hint={t('nothingPendingHint')} />
        }
      />
      <BulkBar />
      <Review requests={requests} />
    </Page>
  );
}

/** Apart from the page, so that it renders without the list. */
function Review({ requests }: { requests: RequestSummary[] }): ReactNode {
  const review = useReview(requests);

  return review.openId && <ReviewPane id={review.openId} review={review} />;
}
