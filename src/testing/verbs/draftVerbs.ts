import { draftActions } from '@client/features/drafts';
import { DraftStorage } from '@client/features/drafts/DraftStorage';
import { listDrafts, formOf } from '@client/features/drafts/list/draftListSaga';
import { selectUserId } from '@client/features/session';
import type { DraftContent } from '@contract/drafts/drafts';

import type { HeadlessTab } from '../browser/HeadlessTab';
import { openForm } from './requestForm';

export interface SavedDraft extends DraftContent {
  id: string;
  /** Names the form, such as `new-request:purchase-order`. */
  key: string;
}

export interface DraftVerbs extends ReturnType<typeof draftVerbs> {}

export function draftVerbs(tab: HeadlessTab) {
  const openStorage = (): DraftStorage =>
    new DraftStorage(tab.page.services, selectUserId(tab.state) ?? '');

  return {
    /** Waits until the browser and the server have the same drafts, and lists them, latest first. */
    async listDrafts(): Promise<SavedDraft[]> {
      await tab.outcomeOf(
        'the sync of drafts',
        () => tab.dispatch(draftActions.changedOnServer()),
        draftActions.synced.match,
      );

      return listDrafts(openStorage(), tab.page.services.clock.now());
    },

    /** Opens its form, as from the Drafts page. */
    openDraft(draft: SavedDraft): Promise<void> {
      tab.dispatch(draftActions.chosen({ key: draft.key, id: draft.id }));

      return tab.visit(formOf(draft).path);
    },
    discardDraft({ key, id }: SavedDraft): void {
      tab.dispatch(draftActions.chosen({ key, id }));
      tab.dispatch(draftActions.discarded({ key }));
    },

    /** Empties the form of a new request, and keeps the draft that it showed. */
    startAnotherDraft: (type?: string): void =>
      tab.dispatch(draftActions.anotherStarted({ key: openForm(tab, type).key })),
  };
}
