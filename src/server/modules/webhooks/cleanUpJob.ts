import { webhookLimits } from '@contract/webhooks/webhooks';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';
import type { Job } from '@server/platform/jobs/Job';

export const cleanUpJob: Job = {
  name: 'webhooks.cleanUp',
  everyMs: HOUR_MS,
  async run({ db, now }) {
    await db
      .deleteFrom('webhookDeliveries')
      // Naming the webhooks lets the database use its index.
      .where('webhookId', 'in', db.selectFrom('webhooks').select('id'))
      .where('createdAt', '<', now() - webhookLimits.deliveryDays * DAY_MS)
      .execute();
  },
};
