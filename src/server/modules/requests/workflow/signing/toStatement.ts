import { createHmac } from 'node:crypto';

import type { Decision } from '@contract/requests/requestInputs';
import type { ActorTransaction } from '@server/platform/transaction';

import { canonicalJson, type ChainEntry } from '../../chain/format';
import { readCurrentContent } from '../../chain/signedContent';
import type { Statement } from '../../chain/statement';
import { currentStep, decidedBy } from '../../rules/approval';
import type { StoredApprovalState } from '../../store/approvalState';

export const outcomes = { approve: 'approved', reject: 'rejected', return: 'returned' } as const;

/** What the actor's passkey signs for this decision. `seed` is secret, and gives each request its salt. */
export async function toStatement(
  { db, actor }: ActorTransaction,
  state: StoredApprovalState,
  { decision, version, comment }: Decision,
  seed: string,
): Promise<Statement> {
  const { row, approval } = state;
  const absentee = actor.standsInFor?.find(({ id }) => id === decidedBy(state).forId);

  const submission = await db
    .selectFrom('chainEntries')
    .select(['hash', 'entry'])
    .where('requestId', '=', row.id)
    .where('round', '=', row.round)
    .executeTakeFirstOrThrow();

  const { content } = JSON.parse(submission.entry) as ChainEntry;

  // The approver saw the row's content, but the passkey signs the chain's, so they must match.
  if (canonicalJson(content) !== canonicalJson(await readCurrentContent(db, row))) {
    throw new Error(`The request ${row.id} no longer has the content that its chain has.`);
  }

  return {
    request: row.id,
    submission: submission.hash,
    version,
    kind: outcomes[decision],
    actor: { id: actor.id, name: actor.name },
    onBehalfOf: absentee && { id: absentee.id, name: absentee.name },
    step: currentStep(approval)?.name,
    comment: comment?.trim() ? comment : undefined,
    salt: createHmac('sha256', seed).update(row.id).digest('hex'),
  };
}
