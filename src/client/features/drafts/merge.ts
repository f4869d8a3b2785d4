import { isSameValue } from '@client/ui/forms/isSameValue';
import type { DraftBase, DraftContent } from '@contract/drafts/drafts';
import type { FormValues } from '@contract/forms';

import { attach } from './attachments/attachments';

/**
 * A three-way merge of a newer save into a draft. A field that both have changed keeps the draft's
 * value, and is listed as a conflict. Returns whether the save had changes.
 */
export function mergeSaved(draft: DraftContent, saved: DraftContent): boolean {
  const next = saved.base;

  if (!next || !isOutdated(draft, next.version)) {
    return false;
  }

  const base = draft.base ?? guessBase(draft, next);
  const theirs = changedNames(base.values, next.values);
  const mine = changedNames(base.values, draft.values);
  const added = saved.files.filter(({ id }) => !base.fileIds.includes(id));
  const removed = base.fileIds.filter((id) => !next.fileIds.includes(id));

  for (const name of theirs.filter((each) => !mine.includes(each))) {
    draft.values[name] = next.values[name] ?? '';
  }

  draft.conflicts = changedNames(draft.values, next.values).filter(
    (name) => theirs.includes(name) || draft.conflicts?.includes(name),
  );
  draft.files = draft.files.filter(({ id }) => !removed.includes(id));
  added.forEach((file) => attach(draft, file));
  draft.base = next;

  return theirs.length + added.length + removed.length > 0;
}

/** A cached record can be older than the one that the draft has seen on another device. */
export function isOutdated({ base }: DraftContent, version: DraftBase['version']): boolean {
  return typeof base?.version === 'number' && typeof version === 'number'
    ? base.version < version
    : base?.version !== version;
}

export function resolveConflict(draft: DraftContent, name: string, keep: 'mine' | 'theirs'): void {
  draft.conflicts = draft.conflicts?.filter((each) => each !== name);

  if (keep === 'theirs') {
    draft.values[name] = draft.base?.values[name] ?? '';
  }
}

/** Whether the draft holds nothing that its form would not start with. */
export function isPristine({ values, files, uploads = [], base }: DraftContent): boolean {
  return (
    changedNames(base?.values ?? {}, values).length === 0 &&
    uploads.length === 0 &&
    isSameValue(
      files.map(({ id }) => id),
      base?.fileIds,
    )
  );
}

export function changedNames(before: FormValues, after: FormValues): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (name) => !isSameValue(before[name], after[name]),
  );
}

/**
 * Drafts of release 0.1 have no base. Those of request types name their revision, and if that is an
 * older one, every difference is a conflict.
 */
function guessBase(draft: DraftContent, saved: DraftBase): DraftBase {
  const { revision = String(saved.version) } = draft.values;

  delete draft.values.revision;

  return revision === String(saved.version) ? saved : { ...saved, values: {} };
}
