import { webhookLimits } from '@contract/webhooks/webhooks';
import { HOUR_MS, type Job } from '@server/platform/jobs/Job';

export const cleanUpJob: Job = {
  name: 'webhooks.cleanUp',
  everyMs: HOUR_MS,
  async run({ db, now }) {
    await db
      .deleteFrom('webhookDeliveries')
      // Naming the webhooks lets the database use its index.
      .where('webhookId', 'in', db.selectFrom('webhooks').select('id'))
      .where('createdAt', '<', now() - webhookLimits.deliveryDays * 24 * HOUR_MS)
      .execute();
  },
};
