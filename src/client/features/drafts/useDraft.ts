import { useLayoutEffect } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import type { FormValue, FormValues } from '@contract/forms';

import { draftActions, selectDraft, type Draft, type DraftsState } from './slice';

export interface DraftHandle {
  key: string;
  values: FormValues;
  edit: (name: string, value: FormValue) => void;
  discard: () => void;
}

/**
 * A form's values, which outlive the page, a reload and a crash. Until something is changed they
 * are those of `prefill`, which must be memoised.
 */
export function useDraft(key: string, prefill?: Draft): DraftHandle {
  const dispatch = useDispatch();
  const draft = useSelector(
    (state: { drafts: DraftsState }) => selectDraft(state, key),
    isSameToForm,
  );
  const isUntouched = draft.id === undefined;

  useLayoutEffect(() => {
    if (prefill && isUntouched && draft !== prefill) {
      dispatch(draftActions.prefilled({ key, draft: prefill }));
    }
  }, [dispatch, key, prefill, isUntouched, draft]);

  return {
    key,
    values: (isUntouched && prefill ? prefill : draft).values,
    edit: (name, value) => dispatch(draftActions.edited({ key, name, value })),
    discard: () => dispatch(draftActions.discarded({ key })),
  };
}

/** A file that arrives must not draw the whole form again. */
function isSameToForm(one: Draft, other: Draft): boolean {
  return (
    one === other || (one.id !== undefined && one.id === other.id && one.values === other.values)
  );
}
