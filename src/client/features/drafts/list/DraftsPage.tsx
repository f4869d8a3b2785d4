import { FilePen } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';

import { useSaga } from '@client/api/useSaga';
import { Panel } from '@client/ui/display/Panel';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Page } from '@client/ui/pages/Page';
import { pageTitle } from '@client/ui/texts/pageTitles';
import { limits } from '@contract/limits';

import { useText } from '../texts';
import { DraftCard } from './DraftCard';
import { draftListSaga, type ListedDraft } from './draftListSaga';

export default function DraftsPage(): ReactNode {
  const t = useText();
  const [drafts, setDrafts] = useState<ListedDraft[]>();

  useSaga({ draftListSaga: useCallback(() => draftListSaga(setDrafts), []) });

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
