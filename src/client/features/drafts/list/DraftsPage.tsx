import { FilePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { Panel } from '@client/ui/display/Panel';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Page } from '@client/ui/pages/Page';
import { pageTitle } from '@client/ui/texts/pageTitles';
import { limits } from '@contract/limits';

import { useText } from '../texts';
import { DraftCard } from './DraftCard';
import { draftListSaga } from './draftListSaga';
import { draftListSlice } from './slice';

export const sagas = { draftListSaga };

export default function DraftsPage(): ReactNode {
  const t = useText();
  const drafts = useSelector(draftListSlice.selectors.selectDraftList);

  return (
    <Page narrow heading={pageTitle('drafts')} subheading={t('about', { days: limits.draftDays })}>
      {drafts?.length === 0 && (
        <Panel>
          <EmptyState icon={FilePen} title={t('noDrafts')} hint={t('noDraftsHint')} />
        </Panel>
      )}
      {drafts?.map((draft) => (
        <DraftCard key={draft.id} draft={draft} />
      ))}
    </Page>
  );
}
