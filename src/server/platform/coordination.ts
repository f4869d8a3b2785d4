import type { Locker } from '@tus/server';

import { PostgresListener } from './db/PostgresListener';
import { createLocalBus, type LiveBus } from './events/MessageBus';
import { createPostgresBus } from './events/postgresBus';
import { LocalLocker } from './locks/LocalLocker';
import { PostgresLocker } from './locks/PostgresLocker';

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
      uploadLocker: new LocalLocker(),
      liveBus: createLocalBus(),
      close: async () => undefined,
    };
  }

  const link = await PostgresListener.open(databaseUrl);

  return {
    uploadLocker: new PostgresLocker(link),
    liveBus: createPostgresBus(link),
    close: () => link.close(),
  };
}
