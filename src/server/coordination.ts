import type { Locker } from '@tus/server';

import { PostgresLink } from './db/PostgresLink';
import { createLocalBus, type LiveBus } from './live/LiveBus';
import { createPostgresBus } from './live/postgresBus';
import { QueueLocker } from './uploads/QueueLocker';
import { SharedLocker } from './uploads/SharedLocker';

/** What the servers of one site must agree on from moment to moment. */
export interface Coordination {
  uploadLocker: Locker;
  liveBus: LiveBus;
  close: () => Promise<void>;
}

/** With SQLite there is one server, which has nobody to agree with. */
export async function openCoordination(databaseUrl: string | undefined): Promise<Coordination> {
  if (!databaseUrl) {
    return {
      uploadLocker: new QueueLocker(),
      liveBus: createLocalBus(),
      close: async () => undefined,
    };
  }

  const link = await PostgresLink.open(databaseUrl);

  return {
    uploadLocker: new SharedLocker(link),
    liveBus: createPostgresBus(link),
    close: () => link.close(),
  };
}
