import Button from '@mui/material/Button';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Link, useLocation } from 'react-router-dom';

import { hasPermission, selectUser } from '@client/features/session';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Page } from '@client/ui/pages/Page';

import { RequestList } from './list/RequestList';
import { listRead, useRequestList } from './list/useRequestList';
import { NewRequestButton } from './NewRequestButton';
import { useText } from './texts';
import { typesRead, useListRequestTypesQuery } from './types/api';

export const reads = [listRead(({ query }) => (query.view === 'all' ? 'all' : 'mine')), typesRead];

/** Overseers, and the readers of a type, can switch between their own and everyone's. */
export default function MyRequestsPage(): ReactNode {
  const t = useText();
  const isReader = useListRequestTypesQuery().data?.caller?.isReader;
  const canSeeAll = hasPermission(useSelector(selectUser), ['requests.oversee']) || isReader;
  const wanted = new URLSearchParams(useLocation().search).get('view');
  const isAll = canSeeAll && wanted === 'all';
  const list = useRequestList(isAll ? 'all' : 'mine');
  const heading = t(isAll ? 'allRequests' : 'myRequests');

  const actions = (
    <>
      {canSeeAll && (
        <Button component={Link} to={{ search: isAll ? '' : '?view=all' }}>
          {t(isAll ? 'showMine' : 'showAll')}
        </Button>
      )}
      <NewRequestButton />
    </>
  );

  return (
    <Page heading={heading} actions={actions}>
      <RequestList
        label={heading}
        list={list}
        empty={<EmptyState icon={FileText} title={t('noRequests')} hint={t('noRequestsHint')} />}
      />
    </Page>
  );
}
