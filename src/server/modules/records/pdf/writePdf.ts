import type { ChainEntry } from '@server/modules/requests';

import type { RequestRecord } from '../readRecord';
import { RecordLayout, type Reader } from './RecordLayout';

/** Pages are laid out only as fast as they are read. */
export async function* writePdf(record: RequestRecord, reader: Reader): AsyncGenerator<Buffer> {
  const layout = new RecordLayout(record, reader);

  await layout.summary();

  for await (const row of record.readEntries()) {
    const entry = JSON.parse(row.entry) as ChainEntry;

    if (entry.content) {
      await layout.round(entry.content);
    }

    await layout.entry(entry);
    yield* layout.pages.take();
  }

  await layout.closing();
  yield* layout.pages.end();
}
