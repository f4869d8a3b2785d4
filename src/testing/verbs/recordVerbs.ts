import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { ApiError } from '@contract/http/apiError';
import { describeRecord, verifyRecord } from '@server/modules/records';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import type { RecordVerbs } from '../types/verbs';

export function recordVerbs(tab: HeadlessTab): RecordVerbs {
  return {
    // As a link does, it goes past the store.
    async downloadRecord({ id }, form = 'zip') {
      const what = 'downloading the record';
      const path = `/api/requests/${encodeURIComponent(id)}/record.${form}`;
      const response = await tab.browser.world.waits.within(what, tab.browser.network.send(path));

      if (!response.ok) {
        throw new ActionError(what, (await response.json()) as ApiError);
      }

      return new Uint8Array(await response.arrayBuffer());
    },
    async verifyRecord(zip, expected) {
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
