import Bowser from 'bowser';

import type { NewCredential, NewPasskey } from '@contract/auth/passkeyInputs';
import { type CreationOptions, type Passkey, transports } from '@contract/auth/passkeys';
import { limits } from '@contract/limits';
import { recordUserAudit } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { userHandleOf } from '../passkeys/assertions';
import { CHALLENGE_MS, consumeChallenge, issueChallenge } from '../passkeys/challenges';
import { passkeyRefused, readClientData } from '../passkeys/clientData';
import { listCredentials, readPasskeys, toPasskey } from '../passkeys/passkeys';
import { algorithms, readPublicKey } from '../passkeys/publicKey';
import { expectedOriginOf, type RelyingParty, relyingPartyOf } from '../passkeys/relyingParty';
import { mailSecurityNotice } from '../securityMail';
import { type ActiveSession, type Device, endSessionsOf } from '../sessions/sessions';
import type { PasskeyRow } from '../tables';

export async function creationOptions(
  context: Context,
  { id, user }: ActiveSession,
): Promise<CreationOptions> {
  // Checked here too, so that a device is not left with a passkey that the site then refuses.
  await assertRoom(context.db, user.id);

  return {
    challenge: issueChallenge(context, `add:${id}`),
    rp: { id: relyingPartyOf(context).id, name: 'Countersign' },
    user: { id: userHandleOf(user.id), name: user.email, displayName: user.name },
    pubKeyCredParams: [...algorithms.keys()].map((alg) => ({ type: 'public-key', alg })),
    excludeCredentials: await listCredentials(context.db, context, user.id),
    authenticatorSelection: {
      residentKey: 'required',
      requireResidentKey: true,
      userVerification: 'required',
    },
    attestation: 'none',
    timeout: CHALLENGE_MS,
  };
}

export async function addPasskey(
  tx: ActorTransaction,
  session: ActiveSession,
  device: Device,
  { credential, name = nameAfter(device) }: NewPasskey,
): Promise<Passkey> {
  const { db, actor, at, context } = tx;
  const party = relyingPartyOf(context);
  const { challenge, origin } = readClientData(credential);

  await assertRoom(db, actor.id);
  await consumeChallenge(tx, `add:${session.id}`, challenge);

  const row: PasskeyRow = {
    ...(await verifyCredential(credential, party, challenge, origin).catch((error: Error) => {
      throw passkeyRefused(error.message);
    })),
    id: newId(),
    userId: actor.id,
    rpId: party.id,
    transports: JSON.stringify(
      transports.filter((known) => credential.response.transports?.includes(known)),
    ),
    name,
    createdAt: at,
    usedAt: null,
  };

  await db
    .insertInto('passkeys')
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirstOrThrow(() => passkeyRefused('it is already registered.'));

  // It would also unlock the other sessions, which never passed a second factor.
  if (session.mustEnrol) {
    await endSessionsOf(tx, actor.id, { except: session.id });
  }

  await recordUserAudit(tx, 'account.passkeyAdded', actor.id, { passkey: name });
  await mailSecurityNotice(tx, actor.id, 'passkeyAdded', name);
  publish(tx, { type: 'account' }, [actor.id]);

  return toPasskey(context, row);
}

async function verifyCredential(
  { response: { clientDataJSON, attestationObject }, ...credential }: NewCredential,
  party: RelyingParty,
  challenge: string,
  origin: string,
): Promise<Pick<PasskeyRow, 'credentialId' | 'publicKey' | 'counter'>> {
  const { verifyRegistrationResponse } = await import('@simplewebauthn/server');
  const { registrationInfo } = await verifyRegistrationResponse({
    response: {
      ...credential,
      response: { clientDataJSON, attestationObject: await dropAttestation(attestationObject) },
      clientExtensionResults: {},
    },
    expectedChallenge: challenge,
    expectedOrigin: expectedOriginOf(party, origin),
    expectedRPID: party.id,
    requireUserVerification: true,
    supportedAlgorithmIDs: [...algorithms.keys()],
  });

  if (registrationInfo?.credential.id !== credential.id) {
    throw new Error('its id is not the one that the authenticator gave.');
  }

  const { id, publicKey, counter } = registrationInfo.credential;

  // Throws for a key that could never be used.
  await readPublicKey(publicKey);

  return { credentialId: id, publicKey: Buffer.from(publicKey).toString('base64url'), counter };
}

/**
 * Any make of authenticator is welcome, so its certificates are not read. The library would fetch
 * the revocation lists that they name, from whatever address that is.
 */
async function dropAttestation(attestationObject: string): Promise<string> {
  const { isoCBOR } = await import('@simplewebauthn/server/helpers');
  const fields = isoCBOR.decodeFirst<Map<string, string | Map<string, string>>>(
    Uint8Array.from(Buffer.from(attestationObject, 'base64url')),
  );

  fields.set('fmt', 'none').set('attStmt', new Map());

  return Buffer.from(isoCBOR.encode(fields)).toString('base64url');
}

async function assertRoom(db: Database, userId: string): Promise<void> {
  const limit = limits.passkeys;

  if ((await readPasskeys(db, userId)).length >= limit) {
    throw new HttpError('too_many_passkeys', `An account holds at most ${limit} passkeys.`, {
      params: { limit },
    });
  }
}

function nameAfter({ userAgent }: Device): string {
  const agent = userAgent === '' ? undefined : Bowser.parse(userAgent);
  const name = [agent?.browser.name, agent?.os.name].filter(Boolean).join(', ');

  return name.slice(0, limits.titleLength) || 'Passkey';
}
