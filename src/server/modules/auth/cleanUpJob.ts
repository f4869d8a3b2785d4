import { HOUR_MS } from '@server/platform/durations';
import type { Job } from '@server/platform/jobs/Job';

import { deleteExpiredLinks } from './links/links';
import { deleteOldMailRequests } from './links/mailRequests';
import { deleteExpiredChallenges } from './passkeys/challenges';
import { deleteExpiredFlows } from './providers/flows';
import { deleteOldAttempts } from './rateLimit/attempts';
import { deleteExpiredSessions } from './sessions/sessions';

export const cleanUpJob: Job = {
  name: 'auth.cleanUp',
  everyMs: HOUR_MS,
  async run({ db, now }) {
    await deleteExpiredSessions(db, now());
    await deleteExpiredChallenges(db, now());
    await deleteExpiredLinks(db, now());
    await deleteExpiredFlows(db, now());
    await deleteOldAttempts(db, now());
    await deleteOldMailRequests(db, now());
  },
};
