import { createPrivateKey, generateKeyPairSync, sign, type KeyObject } from 'node:crypto';

import { recordAudit } from '@server/modules/audit';
import type { Context } from '@server/platform/context';
import type { SealedColumn } from '@server/platform/crypto/sealedColumns';
import type { SecretBox } from '@server/platform/crypto/SecretBox';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';
import { withTransaction, type Transaction } from '@server/platform/transaction';

import type { SigningKeyRow } from '../tables';
import { fingerprintOf, successionOf } from './format';

/** How soon a running server notices a rotation. */
export const KEY_REFRESH_MS = 1000;

export interface SigningKey {
  fingerprint: string;
  /** Ed25519, in base64. */
  sign: (bytes: Buffer) => string;
}

/** Each server keeps the key in memory, so that signing costs a transaction no read. */
const loaded = new WeakMap<SecretBox, SigningKey>();

const aadOf = (fingerprint: string): string => `signing-key:${fingerprint}`;

export const sealedColumns: SealedColumn[] = [
  { table: 'signingKeys', column: 'privateKey', idColumn: 'fingerprint', aadOf },
];

export function signingKeyOf({ secrets }: Pick<Context, 'secrets'>): SigningKey {
  const key = loaded.get(secrets);

  if (!key) {
    throw new Error("The site's signing key has not been loaded.");
  }

  return key;
}

/** Makes a key at the first start. It also does if `SECRET_KEY` is lost, so that work goes on. */
export async function installSigningKey(context: Context): Promise<void> {
  const { db, secrets } = context;

  const key =
    (await readKey(db, secrets)) ??
    (await withTransaction(context, async (tx) => (await readKey(tx.db, secrets)) ?? addKey(tx)));

  loaded.set(secrets, key);
}

/** The former key signs its successor, and its private half is then deleted. */
export async function rotateSigningKey(
  context: Context,
): Promise<{ former: string; current: string }> {
  const former = signingKeyOf(context).fingerprint;

  const key = await withTransaction(context, async (tx) => {
    const predecessor = await readKey(tx.db, context.secrets);

    await tx.db.updateTable('signingKeys').set({ privateKey: null }).execute();

    const added = await addKey(tx, predecessor);

    await recordAudit(tx, 'signingKey.rotated', added.fingerprint, { former });

    return added;
  });

  loaded.set(context.secrets, key);

  return { former, current: key.fingerprint };
}

/** A rotation is made by another process, which on SQLite has no way to send a message. */
export function followKeyRotations(app: App, { db, secrets }: Context): void {
  let refreshing: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;

  async function refresh(): Promise<void> {
    try {
      loaded.set(secrets, (await readKey(db, secrets)) ?? signingKeyOf({ secrets }));
    } catch (error) {
      // The readiness check reports a database that is down.
      app.log.debug({ err: error }, 'The signing key could not be read.');
    }
  }

  app.addHook('onReady', async () => {
    timer = setInterval(() => {
      refreshing ??= refresh().finally(() => (refreshing = undefined));
    }, KEY_REFRESH_MS).unref();
  });

  app.addHook('onClose', async () => clearInterval(timer));
}

/** Every key that the site has had, oldest first. */
export function listPublicKeys(db: Database): Promise<Omit<SigningKeyRow, 'privateKey'>[]> {
  return db
    .selectFrom('signingKeys')
    .select(['fingerprint', 'publicKey', 'endorsedBy', 'endorsement', 'createdAt'])
    .orderBy('createdAt')
    .orderBy('fingerprint')
    .execute();
}

/** The newest key that this server can decrypt. */
async function readKey(db: Database, secrets: SecretBox): Promise<SigningKey | undefined> {
  const rows = await db
    .selectFrom('signingKeys')
    .select(['fingerprint', 'privateKey'])
    .where('privateKey', 'is not', null)
    .orderBy('createdAt', 'desc')
    .execute();

  for (const { fingerprint, privateKey } of rows) {
    const known = loaded.get(secrets);

    try {
      return known?.fingerprint === fingerprint
        ? known
        : toKey(fingerprint, createPrivateKey(secrets.open(privateKey ?? '', aadOf(fingerprint))));
    } catch (error) {
      if (!(error instanceof HttpError)) {
        throw error;
      }
    }
  }

  return undefined;
}

async function addKey({ db, at, context }: Transaction, former?: SigningKey): Promise<SigningKey> {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const fingerprint = fingerprintOf(publicKey);
  const secret = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();

  await db
    .insertInto('signingKeys')
    .values({
      fingerprint,
      publicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
      privateKey: context.secrets.seal(secret, aadOf(fingerprint)),
      endorsedBy: former?.fingerprint ?? null,
      endorsement: former?.sign(successionOf(fingerprint)) ?? null,
      createdAt: at,
    })
    .execute();

  return toKey(fingerprint, privateKey);
}

function toKey(fingerprint: string, privateKey: KeyObject): SigningKey {
  return { fingerprint, sign: (bytes) => sign(null, bytes, privateKey).toString('base64') };
}
