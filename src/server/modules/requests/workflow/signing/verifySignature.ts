import type { Decision, DecisionSignature } from '@contract/requests/requestInputs';
import { verifyAssertion } from '@server/modules/auth';
import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import type { PasskeySignature } from '../../chain/format';
import { sealIfMissing } from '../../chain/sealRequests';
import { challengeOfTree, findSigningOrigin, leafOf, pathOf, treeOf } from '../../chain/statement';
import type { StoredApprovalState } from '../../store/approvalState';
import { readType } from '../../types/readTypes';
import { openTicket } from './tickets';
import { toStatement } from './toStatement';

/** One assertion from the actor's passkey, and the tree of decisions whose root it has signed. */
export interface VerifiedSignature {
  seed: string;
  tree: string[][];
  assertion: Omit<PasskeySignature, 'version' | 'salt' | 'path'>;
}

export async function verifySignature(
  tx: ActorTransaction,
  { ticket, assertion }: DecisionSignature,
): Promise<VerifiedSignature> {
  const { seed, leaves } = openTicket(tx, ticket);
  const tree = treeOf(leaves);
  const { publicKey } = await verifyAssertion(tx, tx.actor.id, assertion, challengeOfTree(tree));
  const { authenticatorData, clientDataJSON, signature } = assertion.response;
  const toBase64 = (text: string): string => Buffer.from(text, 'base64url').toString('base64');

  return {
    seed,
    tree,
    assertion: {
      publicKey: publicKey.toString('base64'),
      authenticatorData: toBase64(authenticatorData),
      clientData: toBase64(clientDataJSON),
      signature: toBase64(signature),
    },
  };
}

/** What the chain keeps of the signature. Throws if it is for another decision, or is required and missing. */
export async function proveDecision(
  tx: ActorTransaction,
  state: StoredApprovalState,
  decision: Decision,
  signature: VerifiedSignature | undefined,
): Promise<PasskeySignature | undefined> {
  if (!signature) {
    if ((await readType(tx.db, state.row.type)).definition.requiresSignature) {
      throw new HttpError(
        'signature_required',
        "This type of request needs the signature of the approver's passkey.",
      );
    }

    return undefined;
  }

  await sealIfMissing(tx, [state.row.id]);

  const { seed, tree, assertion } = signature;
  const statement = await toStatement(tx, state, decision, seed);
  const leaf = leafOf(statement);
  const path = pathOf(tree, tree[0]?.indexOf(leaf) ?? -1);
  const passkey = { ...assertion, version: statement.version, salt: statement.salt, path };

  // The verifier's own check, so that nothing is stored that would fail it.
  if (findSigningOrigin(leaf, passkey) === undefined) {
    throw new HttpError('passkey_refused', 'The passkey did not sign this decision.');
  }

  return passkey;
}
