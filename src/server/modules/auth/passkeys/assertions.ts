import type { Assertion } from '@contract/auth/passkeyInputs';
import type { AssertionOptions, CredentialDescriptor } from '@contract/auth/passkeys';
import type { Transaction } from '@server/platform/transaction';

import { CHALLENGE_MS } from './challenges';
import { passkeyRefused, readClientData } from './clientData';
import { type PublicKey, readPublicKey } from './publicKey';
import { expectedOriginOf, relyingPartyOf, type SiteAddress } from './relyingParty';

export interface VerifiedAssertion {
  credentialId: string;
  /** SubjectPublicKeyInfo, as DER. */
  publicKey: Buffer;
  algorithm: PublicKey['algorithm'];
  rpId: string;
}

/** The user handle that a passkey stores. An id says nothing about the person. */
export function userHandleOf(userId: string): string {
  return Buffer.from(userId).toString('base64url');
}

/** What a browser needs to ask for an assertion. `challenge` is in base64url. */
export function assertionOptions(
  site: SiteAddress,
  challenge: string,
  allowCredentials: CredentialDescriptor[] = [],
): AssertionOptions {
  return {
    challenge,
    rpId: relyingPartyOf(site).id,
    allowCredentials,
    userVerification: 'required',
    timeout: CHALLENGE_MS,
  };
}

/**
 * Throws `passkey_refused` unless one of the user's passkeys signed `challenge` (in base64url) on
 * this site, with user verification. The caller must see to it that a challenge is used once.
 */
export async function verifyAssertion(
  { db, at, context }: Transaction,
  userId: string,
  assertion: Assertion,
  challenge: string,
): Promise<VerifiedAssertion> {
  const party = relyingPartyOf(context);
  const { userHandle, ...response } = assertion.response;
  const { id, credentialId, counter, publicKey } = await db
    .selectFrom('passkeys')
    .selectAll()
    .where('credentialId', '=', assertion.id)
    .where('userId', '=', userId)
    .executeTakeFirstOrThrow(() => passkeyRefused('it is not registered.'));

  if (userHandle && userHandle !== userHandleOf(userId)) {
    throw passkeyRefused('it names another user.');
  }

  // Loaded on first use, since its certificate parsers would slow every start.
  const { verifyAuthenticationResponse } = await import('@simplewebauthn/server');
  const cose = Buffer.from(publicKey, 'base64url');
  const { verified, authenticationInfo } = await verifyAuthenticationResponse({
    response: { ...assertion, response, clientExtensionResults: {} },
    credential: { id: credentialId, publicKey: cose, counter },
    expectedChallenge: challenge,
    expectedOrigin: expectedOriginOf(party, readClientData(assertion).origin),
    expectedRPID: party.id,
    requireUserVerification: true,
  }).catch((error: Error) => {
    throw passkeyRefused(error.message);
  });

  if (!verified) {
    throw passkeyRefused('its signature is wrong.');
  }

  const { newCounter } = authenticationInfo;

  // Of two transactions with the same counter, only one finds it unused.
  await db
    .updateTable('passkeys')
    .set({ counter: newCounter, usedAt: at })
    .where('id', '=', id)
    .where('counter', '<', Math.max(newCounter, 1))
    .returning('id')
    .executeTakeFirstOrThrow(() => passkeyRefused('its counter has not advanced.'));

  const { algorithm, key } = await readPublicKey(cose);

  return {
    credentialId,
    publicKey: key.export({ type: 'spki', format: 'der' }),
    algorithm,
    rpId: party.id,
  };
}
