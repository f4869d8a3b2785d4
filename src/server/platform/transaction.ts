import type { Context } from '@server/app/openContext';

import type { Outlet, Work } from './Change';

/**
 * Runs `apply` in one transaction, and sends what it published once that has committed. On either
 * database transactions take turns, so what `apply` has read stays true until it ends.
 */
export async function withTransaction<Result>(
  context: Context,
  apply: (work: Work) => Promise<Result>,
): Promise<Result> {
  const isKeptByStrapi = context.settings.strapi !== undefined;
  const outlet: Outlet = {
    announcements: [],
    canSendMail: context.settings.smtpUrl !== undefined,
    origin: context.origin,
    secrets: context.secrets,
  };

  const result = await context.db.transaction().execute(async (db) => {
    const applied = await apply({ db, at: context.now(), outlet, isKeptByStrapi });

    await context.liveBus.beforeCommit?.(db, outlet.announcements);

    return applied;
  });

  context.liveBus.afterCommit?.(outlet.announcements);

  return result;
}
