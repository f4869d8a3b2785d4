import type { DecisionsToSign } from '@contract/requests/requestInputs';
import type { DecisionChallenge } from '@contract/requests/signedDecisions';
import { assertionOptions, listCredentials } from '@server/modules/auth';
import { newToken } from '@server/platform/crypto/tokens';
import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { sealIfMissing } from '../../chain/sealRequests';
import { challengeOfTree, leafOf, treeOf } from '../../chain/statement';
import { beginTransition } from '../transition';
import { sealTicket } from './tickets';
import { outcomes, toStatement } from './toStatement';

/** One challenge for all of the decisions that the actor could make now. Throws if there is none. */
export async function issueChallenge(
  tx: ActorTransaction,
  { items, ...decision }: DecisionsToSign,
): Promise<DecisionChallenge> {
  const { db, context, actor, at } = tx;
  const seed = newToken();
  const leaves: string[] = [];
  let firstError: HttpError | undefined;

  await sealIfMissing(
    tx,
    items.map(({ id }) => id),
  );

  for (const { id, version } of items) {
    try {
      const state = await beginTransition(tx, id, outcomes[decision.decision], version);

      leaves.push(leafOf(await toStatement(tx, state, { ...decision, version }, seed)));
    } catch (error) {
      if (!(error instanceof HttpError)) {
        throw error;
      }

      firstError ??= error;
    }
  }

  if (firstError && leaves.length === 0) {
    throw firstError;
  }

  const credentials = await listCredentials(db, context, actor.id);
  const options = assertionOptions(context, challengeOfTree(treeOf(leaves)), credentials);

  if (credentials.length === 0) {
    throw new HttpError('passkey_needed', 'Add a passkey to your account first.');
  }

  return { options, ticket: sealTicket(tx, { seed, leaves, expiresAt: at + options.timeout }) };
}
