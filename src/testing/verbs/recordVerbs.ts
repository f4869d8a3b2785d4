import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { ApiError } from '@contract/http/apiError';
import { describeRecord, verifyRecord } from '@server/modules/records';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';

export interface RecordVerbs extends ReturnType<typeof recordVerbs> {}

export function recordVerbs(tab: HeadlessTab) {
  return {
    // As a link does, it goes past the store.
    /** The default is `zip`. */
    async downloadRecord({ id }: { id: string }, form: 'zip' | 'pdf' = 'zip'): Promise<Uint8Array> {
      const what = 'downloading the record';
      const path = `/api/requests/${encodeURIComponent(id)}/record.${form}`;
      const response = await tab.browser.world.waits.within(what, tab.browser.network.send(path));

      if (!response.ok) {
        throw new ActionError(what, (await response.json()) as ApiError);
      }

      return new Uint8Array(await response.arrayBuffer());
    },

    /** As `countersign verify`: resolves to its report, or rejects with the place that is not intact. */
    async verifyRecord(
      zip: Uint8Array,
      expected?: { key?: string; head?: string },
    ): Promise<string> {
      const folder = await mkdtemp(join(tmpdir(), 'countersign-record-'));
      const file = join(folder, 'record.zip');

      try {
        await writeFile(file, zip);

        return describeRecord(await verifyRecord(file, expected));
      } finally {
        await rm(folder, { recursive: true });
      }
    },
  };
}
