import { useLayoutEffect } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import type { FormValue } from '@contract/forms';

import { draftActions, selectDraft, type Draft, type DraftsState } from './slice';

export interface DraftHandle extends Draft {
  key: string;
  edit: (name: string, value: FormValue) => void;
  discard: () => void;
}

/**
 * A form's values, which outlive the page, a reload and a crash. Until something is changed they
 * are those of `prefill`, which must be memoised.
 */
export function useDraft(key: string, prefill?: Draft): DraftHandle {
  const dispatch = useDispatch();
  const draft = useSelector((state: { drafts: DraftsState }) => selectDraft(state, key));
  const isUntouched = draft.id === undefined;

  useLayoutEffect(() => {
    if (prefill && isUntouched && draft !== prefill) {
      dispatch(draftActions.prefilled({ key, draft: prefill }));
    }
  }, [dispatch, key, prefill, isUntouched, draft]);

  return {
    ...(isUntouched && prefill ? prefill : draft),
    key,
    edit: (name, value) => dispatch(draftActions.edited({ key, name, value })),
    discard: () => dispatch(draftActions.discarded({ key })),
  };
}
