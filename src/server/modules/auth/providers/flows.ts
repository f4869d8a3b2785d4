import * as z from 'zod/mini';

import type { Context } from '@server/platform/context';
import { digest } from '@server/platform/crypto/tokens';
import type { Database } from '@server/platform/db/tables';
import { MINUTE_MS } from '@server/platform/durations';
import { HttpError } from '@server/platform/errors/HttpError';

import type { Checks } from './protocol';

const FLOW_MS = 30 * MINUTE_MS;

const checksSchema = z.object({ state: z.string(), verifier: z.string(), nonce: z.string() });

/** All of this must be the same when the browser comes back. */
export interface Flow {
  provider: string;
  /** The value of the browser's cookie, which all its flows share. */
  browser: string;
  /** Who wants to link the identity. Null for a sign-in. */
  userId: string | null;
}

export async function saveFlow(context: Context, flow: Flow, checks: Checks): Promise<void> {
  const stateHash = digest(checks.state);

  await context.db
    .insertInto('providerFlows')
    .values({
      stateHash,
      browserHash: digest(flow.browser),
      provider: flow.provider,
      userId: flow.userId,
      checks: context.secrets.seal(JSON.stringify(checks), `flow:${stateHash}`),
      expiresAt: context.now() + FLOW_MS,
    })
    .execute();
}

/** Works once for each flow. */
export async function consumeFlow(context: Context, flow: Flow, state: string): Promise<Checks> {
  const row = await context.db
    .deleteFrom('providerFlows')
    .where('stateHash', '=', digest(state))
    .where('browserHash', '=', digest(flow.browser))
    .where('provider', '=', flow.provider)
    .where('userId', flow.userId === null ? 'is' : '=', flow.userId)
    .where('expiresAt', '>', context.now())
    .returning(['stateHash', 'checks'])
    .executeTakeFirst();

  if (!row) {
    throw new HttpError('provider_flow_invalid', 'This browser has no such sign-in under way.');
  }

  return checksSchema.parse(JSON.parse(context.secrets.open(row.checks, `flow:${row.stateHash}`)));
}

export async function deleteExpiredFlows(db: Database, now: number): Promise<void> {
  await db.deleteFrom('providerFlows').where('expiresAt', '<=', now).execute();
}
