import type { NewProvider } from '@contract/auth/providerInputs';
import {
  locatorsOf,
  type Provider,
  providerSchema,
  providerSettingsSchema,
} from '@contract/auth/providers';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { administer, assertCanGrant } from '@server/modules/users/authorize';
import { findRole } from '@server/modules/users/roles';
import type { Change } from '@server/platform/Change';
import type { SecretBox } from '@server/platform/crypto/SecretBox';
import type { Database, ProviderRow } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, HttpError } from '@server/platform/errors/HttpError';

import { hasWayIn } from '../identities/identities';
import {
  listProviders,
  placeOfSecret,
  readProviderRow,
  rolesGivenBy,
  toProvider,
} from './providers';

export async function addProvider(
  requested: Change,
  secrets: SecretBox,
  wanted: NewProvider,
): Promise<Provider> {
  const change = await administer(requested, 'settings.manage');
  const { db, at } = change;

  // Identities from Strapi are kept under that name.
  const takenIds = ['strapi', ...(await listProviders(db)).map(({ id }) => id)];

  if (takenIds.includes(wanted.id)) {
    throw invalidInput([fieldError('id', 'taken')]);
  }

  refuseIfIncomplete(wanted, { needsSecret: true });
  await refuseUnlessEntitled(change, wanted);

  await db
    .insertInto('providers')
    .values({ ...toColumns(wanted), clientSecret: seal(secrets, wanted), createdAt: at })
    .execute();

  return record(change, 'provider.created', wanted);
}

export async function changeProvider(
  requested: Change,
  secrets: SecretBox,
  wanted: NewProvider,
): Promise<Provider> {
  const change = await administer(requested, 'settings.manage');
  const { db } = change;
  const before = toProvider(await readProviderRow(db, wanted.id));

  const hasMoved =
    wanted.preset !== before.preset ||
    locatorsOf[wanted.preset].some((name) => wanted[name] !== before[name]);

  await refuseUnlessEntitled(change, before);
  await refuseUnlessEntitled(change, wanted);

  if (hasMoved) {
    await refuseIfLinked(db, wanted.id);
  }

  // A stored secret is never sent to a new place.
  refuseIfIncomplete(wanted, { needsSecret: hasMoved });

  const clientSecret = wanted.clientSecret ? seal(secrets, wanted) : undefined;

  await keepingAnAdmin(db, () =>
    db
      .updateTable('providers')
      .set({ ...toColumns(wanted), clientSecret })
      .where('id', '=', wanted.id)
      .execute(),
  );

  return record(change, 'provider.changed', wanted);
}

export async function deleteProvider(requested: Change, id: string): Promise<void> {
  const change = await administer(requested, 'settings.manage');
  const { db } = change;
  const provider = toProvider(await readProviderRow(db, id));

  await refuseUnlessEntitled(change, provider);

  await keepingAnAdmin(db, async () => {
    await db.deleteFrom('providerFlows').where('provider', '=', id).execute();
    await db.deleteFrom('identities').where('provider', '=', id).execute();
    await db.deleteFrom('providers').where('id', '=', id).execute();
  });

  await recordAudit(change, 'provider.deleted', id, { name: provider.name });
}

function refuseIfIncomplete(wanted: NewProvider, { needsSecret }: { needsSecret: boolean }): void {
  const needed = [...locatorsOf[wanted.preset], ...(needsSecret ? ['clientSecret' as const] : [])];
  const missing = needed.filter((name) => wanted[name] === '');

  if (missing.length > 0) {
    throw invalidInput(missing.map((name) => fieldError(name, 'required')));
  }
}

/** Whoever sets a provider up can sign in as anyone it vouches for. A trusted one reaches admins. */
async function refuseUnlessEntitled({ db, actor }: Change, provider: Provider): Promise<void> {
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
async function refuseIfLinked(db: Database, id: string): Promise<void> {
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

async function keepingAnAdmin(db: Database, write: () => Promise<unknown>): Promise<void> {
  const adminWithWayIn = db
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'admin')
    .where('deactivatedAt', 'is', null)
    .where(hasWayIn)
    .limit(1);

  await write();

  if (!(await adminWithWayIn.executeTakeFirst())) {
    throw new HttpError('last_way_in', 'No admin could sign in without this provider.');
  }
}

function toColumns(provider: Provider): Omit<ProviderRow, 'clientSecret' | 'createdAt'> {
  const { id, name, isEnabled } = provider;
  const settings = JSON.stringify(providerSettingsSchema.parse(provider));

  return { id, name, isEnabled: isEnabled ? 1 : 0, settings };
}

function seal(secrets: SecretBox, { id, clientSecret }: NewProvider): string {
  return secrets.seal(clientSecret, placeOfSecret(id));
}

async function record(
  change: Change,
  action: 'provider.created' | 'provider.changed',
  provider: Provider,
): Promise<Provider> {
  const { id, name, preset, isEnabled, isTrusted, allowedDomains } = provider;

  await recordAudit(change, action, id, {
    name,
    preset,
    isEnabled,
    isTrusted,
    allowedDomains: allowedDomains.join(', '),
    roles: rolesGivenBy(provider).join(', '),
  });

  return providerSchema.parse(provider);
}
