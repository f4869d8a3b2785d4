import { CheckCheck } from 'lucide-react';
import type { ReactNode } from 'react';

import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Page } from '@client/ui/pages/Page';

import { RequestList } from '../list/RequestList';
import { listRead, useRequestList } from '../list/useRequestList';
import { typesRead } from '../types/api';
import { useText } from './texts';

export const reads = [listRead(() => 'processed'), typesRead];

export default function ProcessedPage(): ReactNode {
  const t = useText();
  const list = useRequestList('processed');

  return (
    <Page heading={t('processed')} subheading={t('processedExplanation')}>
      <RequestList
        label={t('processed')}
        list={list}
        empty={
          <EmptyState
            icon={CheckCheck}
            title={t('nothingProcessed')}
            hint={t('nothingProcessedHint')}
          />
        }
      />
    </Page>
  );
}
