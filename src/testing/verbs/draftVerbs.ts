import { draftActions } from '@client/features/drafts';
import type { DraftStorage } from '@client/features/drafts/DraftStorage';
import { createDraftStorage } from '@client/features/drafts/DraftStorage';
import { listDrafts } from '@client/features/drafts/list/draftListSaga';
import { formOf } from '@client/features/drafts/list/formOf';
import { selectUserId } from '@client/features/session';

import type { HeadlessTab } from '../browser/HeadlessTab';
import type { DraftVerbs } from '../types/verbs';
import { openForm } from './openForm';

export function draftVerbs(tab: HeadlessTab): DraftVerbs {
  const openStorage = (): DraftStorage =>
    createDraftStorage(tab.page.services, selectUserId(tab.state) ?? '');

  return {
    async listDrafts() {
      await tab.outcomeOf(
        'the sync of drafts',
        () => tab.dispatch(draftActions.changedOnServer()),
        draftActions.synced.match,
      );

      return listDrafts(openStorage(), tab.page.services.clock.now());
    },
    openDraft(draft) {
      tab.dispatch(draftActions.chosen({ key: draft.key, id: draft.id }));

      return tab.visit(formOf(draft).path);
    },
    discardDraft({ key, id }) {
      tab.dispatch(draftActions.chosen({ key, id }));
      tab.dispatch(draftActions.discarded({ key }));
    },
    startAnotherDraft: (type) =>
      tab.dispatch(draftActions.anotherStarted({ key: openForm(tab, type).key })),
  };
}
