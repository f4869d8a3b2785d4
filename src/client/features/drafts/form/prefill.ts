import type { DraftFile } from '@contract/drafts/drafts';
import type { FormValues } from '@contract/forms';

import { isOutdated } from '../merge';
import type { Draft } from '../slice';

export interface StartingValues {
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
