import { useEffectEvent, useLayoutEffect, useMemo } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { useHistory } from 'react-router-dom';

import type { FormState } from '@client/ui/forms/formState';
import type { DraftFile } from '@contract/drafts/drafts';
import type { FormValues } from '@contract/forms';

import { isOutdated } from '../merge';
import { type Draft, draftActions, selectDraft, type WithDrafts } from '../slice';
import { DraftNotice, DraftStatus } from './DraftNotice';

export interface DraftOptions extends StartingValues {
  /** What the list of drafts calls it. */
  title: string;
  /** The page that has the form. The default is the current one. */
  path?: string;
  /** Offers to start another draft beside this one. */
  isRepeatable?: boolean;
}

/** The state of a `Form`, which outlives the page and follows the user to other devices. */
export function useDraft(key: string, options: DraftOptions): FormState {
  const { title, path, isRepeatable = false } = options;
  const dispatch = useDispatch();
  const history = useHistory();
  const prefill = usePrefill(options);
  const stored = useSelector((state: WithDrafts) => selectDraft(state, key), isSameToForm);
  const isUntouched = stored.id === undefined;
  const draft = isUntouched ? prefill : stored;
  const open = useEffectEvent(() =>
    dispatch(draftActions.formOpened({ key, title, path: path ?? history.location.pathname })),
  );

  useLayoutEffect(() => {
    open();

    return () => void dispatch(draftActions.formClosed({ key }));
  }, [dispatch, key]);

  useLayoutEffect(() => {
    if (needsPrefill(stored, prefill)) {
      dispatch(draftActions.prefilled({ key, draft: prefill }));
    }
  }, [dispatch, key, prefill, stored]);

  return {
    draftKey: key,
    values: draft.values,
    version: options.version === undefined ? undefined : draft.base?.version,
    hasConflicts: Boolean(draft.conflicts?.length),
    edit: (name, value) => dispatch(draftActions.edited({ key, name, value })),
    renderNotice: (fields, readOnly) => (
      <DraftNotice draftKey={key} fields={fields} readOnly={readOnly} />
    ),
    status: <DraftStatus draftKey={key} isRepeatable={isRepeatable} />,
  };
}

/** Memoised by content, so that callers need not. */
function usePrefill(options: DraftOptions): Draft {
  const json = JSON.stringify(toPrefill(options));

  return useMemo(() => JSON.parse(json) as Draft, [json]);
}

/** A file that arrives must not draw the whole form again. */
function isSameToForm(one: Draft, other: Draft): boolean {
  const parts = ['id', 'values', 'base', 'conflicts'] as const;

  return (
    one === other || (one.id !== undefined && parts.every((part) => one[part] === other[part]))
  );
}

interface StartingValues {
  /** Defaults, or the saved record that the form edits. */
  values?: FormValues;
  files?: DraftFile[];
  /** The saved record's. When it changes, the record's changes are merged into the draft. */
  version?: string | number;
}

export function toPrefill({ values, files = [], version = '' }: StartingValues): Draft {
  const base = values && { version, values, fileIds: files.map(({ id }) => id) };

  return { values: values ?? {}, files, base };
}

export function needsPrefill(stored: Draft, prefill: Draft): boolean {
  return (
    prefill.base !== undefined &&
    (stored.id === undefined ? stored !== prefill : isOutdated(stored, prefill.base.version))
  );
}
