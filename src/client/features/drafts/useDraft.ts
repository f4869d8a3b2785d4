import { useDispatch, useSelector } from 'react-redux';

import type { FormValue } from '@contract/forms';

import { draftActions, selectDraft, type Draft, type DraftsState } from './slice';

export interface DraftHandle extends Draft {
  edit: (name: string, value: FormValue) => void;
  discard: () => void;
}

/** A form's values, which outlive the page, a reload and a crash. */
export function useDraft(key: string): DraftHandle {
  const dispatch = useDispatch();
  const draft = useSelector((state: { drafts: DraftsState }) => selectDraft(state, key));

  return {
    ...draft,
    edit: (name, value) => dispatch(draftActions.edited({ key, name, value })),
    discard: () => dispatch(draftActions.discarded({ key })),
  };
}
