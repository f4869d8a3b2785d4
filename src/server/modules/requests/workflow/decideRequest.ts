import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { BulkDecision, Decision } from '@contract/requests/requestInputs';
import type { RequestStatus } from '@contract/requests/requests';
import { HttpError } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import { type ActorTransaction, atCommit } from '@server/platform/transaction';

import { decidedBy } from '../rules/approval';
import { incrementCounter } from '../store/counters';
import type { RequestRow } from '../tables';
import { outcomes } from './signing/toStatement';
import { proveDecision, verifySignature, type VerifiedSignature } from './signing/verifySignature';
import { beginTransition, finishTransition } from './transition';

/** Decides the current step, and returns the status that the request then has. */
export async function decideRequest(
  tx: ActorTransaction,
  id: string,
  input: Decision,
  verified?: VerifiedSignature,
): Promise<RequestStatus> {
  const { decision, version, comment } = input;
  const transition = { kind: outcomes[decision] };
  const state = await beginTransition(tx, id, transition.kind, version);

  const signature = verified ?? (input.signature && (await verifySignature(tx, input.signature)));
  const passkey = await proveDecision(tx, state, input, signature);
  const { userId, forId } = decidedBy(state);

  await emit(tx, 'request.deciding', { id, actor: tx.actor, decision, comment });

  for (const approverId of forId ? [userId, forId] : [userId]) {
    await recordApprover(tx, state.row, approverId);
  }

  return finishTransition(tx, state, { ...transition, passkey }, comment);
}

async function recordApprover(
  tx: ActorTransaction,
  { id, round }: RequestRow,
  userId: string,
): Promise<void> {
  const { db, at } = tx;
  const approver = { requestId: id, userId };
  const signature = { round, decidedAt: at };

  const earlier = await db
    .updateTable('requestDeciders')
    .set(signature)
    .where((where) => where.and(approver))
    .returning('userId')
    .executeTakeFirst();

  if (!earlier) {
    await db
      .insertInto('requestDeciders')
      .values({ ...approver, ...signature })
      .execute();
    await atCommit(tx, `counters ${userId}`, () => incrementCounter(db, `decidedBy:${userId}`));
  }
}

/**
 * A decision is validated before it writes anything, so one row's error does not affect the rest.
 */
export async function decideEach(
  tx: ActorTransaction,
  { items, signature, ...decision }: BulkDecision,
): Promise<BulkOutcome[]> {
  const verified = signature && (await verifySignature(tx, signature));
  const results: BulkOutcome[] = [];

  for (const { id, version } of items) {
    try {
      results.push({ id, status: await decideRequest(tx, id, { ...decision, version }, verified) });
    } catch (error) {
      if (!(error instanceof HttpError)) {
        throw error;
      }

      // A row has no fields, so an error at a field is reported as the row's own.
      const { code, message, params } = error.details.errors?.[0] ?? {
        code: error.code,
        message: error.message,
        params: error.details.params,
      };

      results.push({ id, problem: { code, detail: message ?? error.message, params } });
    }
  }

  return results;
}
