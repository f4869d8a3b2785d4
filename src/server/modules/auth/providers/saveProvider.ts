import type { NewProvider } from '@contract/auth/providerInputs';
import {
  locatorsOf,
  type Provider,
  type ProviderSettings,
  providerSettingsSchema,
} from '@contract/auth/providers';
import { recordAudit } from '@server/modules/audit';
import { assertCanGrant, findRole, reauthorize } from '@server/modules/users';
import type { SecretBox } from '@server/platform/crypto/SecretBox';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { assertVersion } from '@server/platform/http/versions';
import type { ActorTransaction } from '@server/platform/transaction';

import { canSignIn } from '../identities/identities';
import type { ProviderRow } from '../tables';
import {
  listProviders,
  readProviderRow,
  rolesGivenBy,
  clientSecretAad,
  toProvider,
} from './providers';

export async function addProvider(
  requested: ActorTransaction,
  input: NewProvider,
): Promise<Provider> {
  const tx = await reauthorize(requested, 'settings.manage');
  const { db, at } = tx;

  // `strapi` is reserved as the provider id of Strapi identities.
  const takenIds = ['strapi', ...(await listProviders(db)).map(({ id }) => id)];

  if (takenIds.includes(input.id)) {
    throw invalidInput([fieldError('id', 'taken')]);
  }

  assertComplete(input, { needsSecret: true });
  await assertCanConfigure(tx, input);

  await db
    .insertInto('providers')
    .values({ ...toColumns(input), clientSecret: seal(tx.context.secrets, input), createdAt: at })
    .execute();

  return record(tx, 'provider.created', input);
}

export async function changeProvider(
  requested: ActorTransaction,
  input: NewProvider & { expectedVersion?: string },
): Promise<Provider> {
  const tx = await reauthorize(requested, 'settings.manage');
  const { db } = tx;
  const before = toProvider(await readProviderRow(db, input.id));

  const hasMoved =
    input.preset !== before.preset ||
    locatorsOf[input.preset].some((name) => input[name] !== before[name]);

  await assertCanConfigure(tx, before);
  assertVersion(input.expectedVersion, before.version);
  await assertCanConfigure(tx, input);

  if (hasMoved) {
    await assertNoIdentities(db, input.id);
  }

  // The stored secret is never sent to a new URL, so it must be entered again.
  assertComplete(input, { needsSecret: hasMoved });

  const clientSecret = input.clientSecret ? seal(tx.context.secrets, input) : undefined;

  await withAdminAccessCheck(db, () =>
    db
      .updateTable('providers')
      .set({ ...toColumns(input), clientSecret })
      .where('id', '=', input.id)
      .execute(),
  );

  return record(tx, 'provider.changed', input);
}

export async function deleteProvider(requested: ActorTransaction, id: string): Promise<void> {
  const tx = await reauthorize(requested, 'settings.manage');
  const { db } = tx;
  const provider = toProvider(await readProviderRow(db, id));

  await assertCanConfigure(tx, provider);

  await withAdminAccessCheck(db, async () => {
    await db.deleteFrom('providerFlows').where('provider', '=', id).execute();
    await db.deleteFrom('identities').where('provider', '=', id).execute();
    await db.deleteFrom('providers').where('id', '=', id).execute();
  });

  await recordAudit(tx, 'provider.deleted', id, { name: provider.name });
}

function assertComplete(input: NewProvider, { needsSecret }: { needsSecret: boolean }): void {
  const needed = [...locatorsOf[input.preset], ...(needsSecret ? ['clientSecret' as const] : [])];
  const missing = needed.filter((name) => input[name] === '');

  if (missing.length > 0) {
    throw invalidInput(missing.map((name) => fieldError(name, 'required')));
  }
}

/**
 * Whoever configures a provider can sign in as any of its users, and with a trusted one, as an
 * admin.
 */
async function assertCanConfigure(
  { db, actor }: ActorTransaction,
  provider: ProviderSettings,
): Promise<void> {
  for (const key of [...rolesGivenBy(provider), ...(provider.isTrusted ? ['admin'] : [])]) {
    const role = await findRole(db, key);

    if (!role) {
      const field = key === provider.newcomerRole ? 'newcomerRole' : 'groupRoles';

      throw invalidInput([fieldError(field, 'invalid')]);
    }

    assertCanGrant(actor, role);
  }
}

/** The same subject at another server is another person. */
async function assertNoIdentities(db: Database, id: string): Promise<void> {
  const identity = await db
    .selectFrom('identities')
    .select('userId')
    .where('provider', '=', id)
    .limit(1)
    .executeTakeFirst();

  if (identity) {
    throw new HttpError('provider_in_use', 'People are linked to it. Add a new provider.');
  }
}

async function withAdminAccessCheck(db: Database, write: () => Promise<unknown>): Promise<void> {
  const adminWhoCanSignIn = db
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'admin')
    .where('deactivatedAt', 'is', null)
    .where(canSignIn)
    .limit(1);

  await write();

  if (!(await adminWhoCanSignIn.executeTakeFirst())) {
    throw new HttpError('last_way_in', 'No admin could sign in without this provider.');
  }
}

function toColumns(provider: NewProvider): Omit<ProviderRow, 'clientSecret' | 'createdAt'> {
  const { id, name, isEnabled } = provider;
  const settings = JSON.stringify(providerSettingsSchema.parse(provider));

  return { id, name, isEnabled: isEnabled ? 1 : 0, settings };
}

function seal(secrets: SecretBox, { id, clientSecret }: NewProvider): string {
  return secrets.seal(clientSecret, clientSecretAad(id));
}

async function record(
  tx: ActorTransaction,
  action: 'provider.created' | 'provider.changed',
  provider: NewProvider,
): Promise<Provider> {
  const { id, name, preset, isEnabled, isTrusted, allowedDomains } = provider;

  await recordAudit(tx, action, id, {
    name,
    preset,
    isEnabled,
    isTrusted,
    allowedDomains: allowedDomains.join(', '),
    roles: rolesGivenBy(provider).join(', '),
  });

  return toProvider(await readProviderRow(tx.db, id));
}
