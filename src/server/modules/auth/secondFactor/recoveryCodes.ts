import { Secret } from 'otpauth';

import { recordUserAudit } from '@server/modules/users';
import { digest } from '@server/platform/crypto/tokens';
import type { ActorTransaction } from '@server/platform/transaction';

import { mailSecurityNotice } from '../securityMail';
import { foldCode } from './authenticator';

const CODE_COUNT = 10;

/** 120 bits are too many to guess from a stolen digest, so no slow hash is needed. */
const CODE_BYTES = 15;

function newCode(): string {
  return new Secret({ size: CODE_BYTES }).base32.toLowerCase().replace(/.{4}(?!$)/g, '$&-');
}

export async function replaceRecoveryCodes({ db, actor }: ActorTransaction): Promise<string[]> {
  const codes = Array.from({ length: CODE_COUNT }, newCode);

  await db.deleteFrom('recoveryCodes').where('userId', '=', actor.id).execute();
  await db
    .insertInto('recoveryCodes')
    .values(codes.map((code) => ({ userId: actor.id, codeHash: digest(foldCode(code)) })))
    .execute();

  return codes;
}

export async function consumeRecoveryCode(tx: ActorTransaction, code: string): Promise<boolean> {
  const { db, actor } = tx;

  const spent = await db
    .deleteFrom('recoveryCodes')
    .where('userId', '=', actor.id)
    .where('codeHash', '=', digest(foldCode(code)))
    .returning('userId')
    .executeTakeFirst();

  if (spent) {
    await recordUserAudit(tx, 'account.recoveryCodeUsed', actor.id);
    await mailSecurityNotice(tx, actor.id, 'recoveryCodeUsed');
  }

  return spent !== undefined;
}
