import { nanoid } from '@reduxjs/toolkit';

import type { Call } from '@client/api/calls';
import { draftContentSchema, type DraftSummary, draftSummarySchema } from '@contract/drafts/drafts';
import type { DraftSave } from '@contract/drafts/inputs';
import type { ApiError } from '@contract/http/apiError';

import type { DraftStorage } from '../DraftStorage';

export interface UnsentSave {
  id: string;
  body: DraftSave;
}

/** What the server lacks: drafts that have changed, and discards of drafts that it may have. */
export function unsentSaves(storage: DraftStorage): UnsentSave[] {
  return storage.versions().flatMap(({ key, id, revision }): UnsentSave[] => {
    const record = storage.syncRecord(id);
    const content = draftContentSchema.safeParse(storage.read(key, id)).data;
    const known = [record?.saved ?? [], record?.sent ?? []].flat();
    const replaces = known.filter((each) => each !== revision);

    if (content) {
      return record?.saved === revision ? [] : [{ id, body: { key, revision, replaces, content } }];
    }

    return record
      ? [
          {
            id,
            body: { key, revision: nanoid(), replaces: [...replaces, revision], content: null },
          },
        ]
      : [];
  });
}

export function toSaveCall(userId: string, { id, body }: UnsentSave): Call<DraftSummary> {
  const path = `/api/drafts/${id}`;

  return { method: 'PUT', path, body, schema: draftSummarySchema, background: true, userId };
}

/** Whether sending the same draft again would fail again. */
export function isPermanent({ code }: ApiError): boolean {
  return ['too_many_drafts', 'too_large', 'too_large_for_proxy', 'invalid_input'].includes(code);
}
